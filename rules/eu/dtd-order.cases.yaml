base: eu
profile: eu
alone: true
cases:
  - name: versions that rise
    fires: false
    edits:
      - { grammar: eu-3.0.1, into: 0000/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: an older EU version in the middle
    fires: true
    cites: [eu-3.4]
    severity: error
    edits:
      - { grammar: eu-3.0.1, into: 0001/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0001/util/style }
      - { in: 0001/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: a later sequence has an older EU version
    fires: true
    cites: [eu-3.5]
    severity: error
    sequence: "0001"
    edits:
      - { grammar: eu-3.0.1, into: 0002/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0002/util/style }
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: an older ICH version in the middle
    fires: true
    cites: [eu-1.4]
    severity: error
    also: [ich/target-form]
    edits:
      - { in: 0001/util/dtd/ich-ectd-3-2.dtd, replace: '"3.2"', with: '"3.0"' }
      - { in: 0001/index.xml, replace: '"3.2"', with: '"3.0"' }
  - name: a later sequence has an older ICH version
    fires: true
    cites: [eu-1.5]
    severity: error
    sequence: "0001"
    edits:
      - { in: 0002/util/dtd/ich-ectd-3-2.dtd, replace: '"3.2"', with: '"3.0"' }
      - { in: 0002/index.xml, replace: '"3.2"', with: '"3.0"' }
  - name: the earlier sequences are absent
    fires: false
    not_checked: true
    then:
      - { remove: "0000" }
