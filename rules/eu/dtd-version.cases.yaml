base: eu
profile: eu
alone: true
cases:
  - name: a history in versions 1.4 and 2.0
    fires: false
    edits:
      - { grammar: eu-1.4, into: 0000/util/dtd }
      - { stylesheet: eu-1.4, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="1.4"' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<identifier>.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<submission-unit.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<related-sequence>.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'procedure-tracking', with: 'tracking', all: true }
      - { in: 0000/m1/eu/eu-regional.xml, replace: '"maa"', with: '"initial-maa"' }
      - { in: 0000/m1/eu/eu-regional.xml, replace: '"ema"', with: '"emea"', all: true }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'EU-EMA', with: 'EU-EMEA' }
      - { grammar: eu-2.0, into: 0001/util/dtd }
      - { stylesheet: eu-2.0, into: 0001/util/style }
      - { in: 0001/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="2.0"' }
      - { in: 0001/m1/eu/eu-regional.xml, pattern: '<identifier>.*\n', with: '' }
      - { in: 0001/m1/eu/eu-regional.xml, pattern: '<submission-unit.*\n', with: '' }
      - { in: 0001/m1/eu/eu-regional.xml, pattern: '<related-sequence>.*\n', with: '' }
      - { in: 0001/m1/eu/eu-regional.xml, replace: 'procedure-tracking', with: 'tracking', all: true }
      - { in: 0001/m1/eu/eu-regional.xml, replace: '"maa"', with: '"initial-maa"' }
  - name: a history in version 3.0.1
    fires: false
    edits:
      - { grammar: eu-3.0.1, into: 0000/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: a new sequence in version 3.0.1
    fires: true
    cites: [eu-3.3]
    severity: error
    sequence: "0000"
    edits:
      - { grammar: eu-3.0.1, into: 0000/util/dtd }
      - { stylesheet: eu-3.0.1, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.0.1"' }
  - name: a new sequence on ICH 3.0
    fires: true
    cites: [eu-1.3]
    severity: error
    sequence: "0000"
    edits:
      - { in: 0000/util/dtd/ich-ectd-3-2.dtd, replace: '"3.2"', with: '"3.0"' }
      - { in: 0000/index.xml, replace: '"3.2"', with: '"3.0"' }
  - name: Japan's Module 1
    base: jp
    fires: true
    cites: [eu-9.2]
    sequence: "0000"
    also: [ich/unreferenced-file, eu/folder-structure, eu/file-format, eu/tracking-table]
