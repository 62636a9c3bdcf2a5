base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an edited ICH DTD
    fires: true
    at: 0002/util/dtd/ich-ectd-3-2.dtd
    cites: [qa36-2]
    severity: error
    edits:
      - { append: 0002/util/dtd/ich-ectd-3-2.dtd, text: "<!-- edited -->" }
  - name: converted line ends
    fires: true
    at: 0002/util/dtd/ich-ectd-3-2.dtd
    edits:
      - { line_ends: 0002/util/dtd/ich-ectd-3-2.dtd, as: lf }
  - name: the ICH DTD is absent
    fires: true
    at: 0002/util/dtd
    cites: [qa36-2]
    edits:
      - { remove: 0002/util/dtd/ich-ectd-3-2.dtd }
  - name: a capital in the name
    fires: true
    edits:
      - { move: 0002/util/dtd/ich-ectd-3-2.dtd, to: 0002/util/dtd/ICH-ectd-3-2.dtd }
  - name: another name
    fires: true
    at: 0002/util/dtd/ich.dtd
    edits:
      - { move: 0002/util/dtd/ich-ectd-3-2.dtd, to: 0002/util/dtd/ich.dtd }
  - name: in the wrong folder
    fires: true
    at: 0002/util/ich-ectd-3-2.dtd
    edits:
      - { move: 0002/util/dtd/ich-ectd-3-2.dtd, to: 0002/util/ich-ectd-3-2.dtd }
  - name: an edited EU module
    fires: true
    at: 0002/util/dtd/eu-leaf.mod
    cites: [qa36-6]
    edits:
      - { append: 0002/util/dtd/eu-leaf.mod, text: " " }
  - name: an absent EU module
    fires: true
    cites: [qa36-6]
    edits:
      - { remove: 0002/util/dtd/eu-envelope.mod }
  - name: an earlier EU version
    fires: false
    edits:
      - { grammar: eu-3.0.1, into: 0000/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: an unknown version
    fires: false
    not_checked: true
    edits:
      - { in: [0002/m1/eu/eu-regional.xml, 0002/util/dtd/eu-regional.dtd], replace: '"3.1"', with: '"1.3"' }
  - name: an edited Japanese schema
    fires: true
    base: jp
    profile: jp
    at: 0001/util/dtd/xlink.xsd
    cites: [qa36-6]
    edits:
      - { append: 0001/util/dtd/xlink.xsd, text: " " }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, ich-ectd-3-2.dtd has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-1.1]
    severity: error
    edits:
      - { move: 0002/util/dtd/ich-ectd-3-2.dtd, to: 0002/util/dtd/my-ich-ectd-3-2.dtd }
  - name: EU, ich-ectd-3-2.dtd lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-1.2]
    severity: error
    edits:
      - { move: 0002/util/dtd/ich-ectd-3-2.dtd, to: 0002/util/ich-ectd-3-2.dtd }
  - name: EU, ich-ectd-3-2.dtd is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-1.3]
    severity: error
    edits:
      - { append: 0002/util/dtd/ich-ectd-3-2.dtd, text: " " }
  - name: EU, eu-regional.dtd has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-3.1]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-regional.dtd, to: 0002/util/dtd/my-eu-regional.dtd }
  - name: EU, eu-regional.dtd lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-3.2]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-regional.dtd, to: 0002/util/eu-regional.dtd }
  - name: EU, eu-regional.dtd is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-3.3]
    severity: error
    edits:
      - { append: 0002/util/dtd/eu-regional.dtd, text: " " }
  - name: EU, eu-leaf.mod has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-4.1]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-leaf.mod, to: 0002/util/dtd/my-eu-leaf.mod }
  - name: EU, eu-leaf.mod lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-4.2]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-leaf.mod, to: 0002/util/eu-leaf.mod }
  - name: EU, eu-leaf.mod is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-4.3]
    severity: error
    edits:
      - { append: 0002/util/dtd/eu-leaf.mod, text: " " }
  - name: EU, eu-envelope.mod has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-5.1]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-envelope.mod, to: 0002/util/dtd/my-eu-envelope.mod }
  - name: EU, eu-envelope.mod lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-5.2]
    severity: error
    edits:
      - { move: 0002/util/dtd/eu-envelope.mod, to: 0002/util/eu-envelope.mod }
  - name: EU, eu-envelope.mod is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-5.3]
    severity: error
    edits:
      - { append: 0002/util/dtd/eu-envelope.mod, text: " " }
