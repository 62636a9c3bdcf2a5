base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an edited stylesheet
    fires: true
    at: 0002/util/style/ectd-2-0.xsl
    cites: [qa-50]
    severity: warning
    edits:
      - { append: 0002/util/style/ectd-2-0.xsl, text: " " }
  - name: converted line ends
    fires: true
    edits:
      - { line_ends: 0002/util/style/ectd-2-0.xsl, as: crlf }
  - name: the regional stylesheet is absent
    fires: true
    at: 0002/util/style
    edits:
      - { remove: 0002/util/style/eu-regional.xsl }
  - name: another name
    fires: true
    edits:
      - { move: 0002/util/style/ectd-2-0.xsl, to: 0002/util/style/ectd.xsl }
  - name: in the wrong folder
    fires: true
    edits:
      - { move: 0002/util/style/ectd-2-0.xsl, to: 0002/util/dtd/ectd-2-0.xsl }
  - name: the applicant's own
    fires: true
    at: 0002/util/style/house.xsl
    edits:
      - { write: 0002/util/style/house.xsl }
  - name: another region's
    fires: false
    edits:
      - { write: 0002/util/style/us-regional.xsl }
  - name: an edited one where that is allowed
    fires: false
    params: { own_allowed: true }
    edits:
      - { append: 0002/util/style/ectd-2-0.xsl, text: " " }
  - name: none, where the applicant's own is allowed
    fires: true
    params: { own_allowed: true }
    edits:
      - { remove: 0002/util/style/ectd-2-0.xsl }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, ectd-2-0.xsl has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-2.1]
    severity: error
    edits:
      - { move: 0002/util/style/ectd-2-0.xsl, to: 0002/util/style/my-ectd-2-0.xsl }
  - name: EU, ectd-2-0.xsl lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-2.2]
    severity: error
    edits:
      - { move: 0002/util/style/ectd-2-0.xsl, to: 0002/util/ectd-2-0.xsl }
  - name: EU, ectd-2-0.xsl is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-2.3]
    severity: error
    edits:
      - { append: 0002/util/style/ectd-2-0.xsl, text: " " }
  - name: EU, eu-regional.xsl has another name
    base: eu
    profile: eu
    fires: true
    cites: [eu-6.1]
    severity: error
    edits:
      - { move: 0002/util/style/eu-regional.xsl, to: 0002/util/style/my-eu-regional.xsl }
  - name: EU, eu-regional.xsl lies elsewhere
    base: eu
    profile: eu
    fires: true
    cites: [eu-6.2]
    severity: error
    edits:
      - { move: 0002/util/style/eu-regional.xsl, to: 0002/util/eu-regional.xsl }
  - name: EU, eu-regional.xsl is altered
    base: eu
    profile: eu
    fires: true
    cites: [eu-6.3]
    severity: error
    edits:
      - { append: 0002/util/style/eu-regional.xsl, text: " " }
