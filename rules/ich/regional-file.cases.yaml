base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the file is absent
    fires: true
    at: 0002/index.xml:6
    cites: [qa36-5, qa36-12]
    severity: error
    edits:
      - { remove: 0002/m1/eu/eu-regional.xml }
  - name: there is no Module 1
    fires: true
    at: "0002"
    edits:
      - { remove: 0002/m1 }
      - { in: 0002/index.xml, pattern: '(?s)<m1-admin.*</m1-admin[^>]*>', with: '' }
  - name: misnamed, and the leaf follows
    fires: true
    at: 0002/m1/eu/regional.xml
    edits:
      - { move: 0002/m1/eu/eu-regional.xml, to: 0002/m1/eu/regional.xml }
      - { in: 0002/index.xml, replace: eu-regional.xml, with: regional.xml }
  - name: a capital in the name
    fires: true
    cites: [qa36-5, qa36-12]
    edits:
      - { move: 0002/m1/eu/eu-regional.xml, to: 0002/m1/eu/EU-regional.xml }
  - name: one folder too high
    fires: true
    at: 0002/m1/eu-regional.xml
    edits:
      - { move: 0002/m1/eu/eu-regional.xml, to: 0002/m1/eu-regional.xml }
  - name: in another region's folder
    fires: true
    at: 0002/m1/us/eu-regional.xml
    edits:
      - { move: 0002/m1/eu, to: 0002/m1/us }
      - { in: 0002/index.xml, replace: m1/eu/, with: m1/us/ }
  - name: absent in Japan
    fires: true
    base: jp
    profile: jp
    edits:
      - { remove: 0002/m1/jp/jp-regional-index.xml }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, no regional backbone
    base: eu
    profile: eu
    fires: true
    cites: [eu-9.1, eu-9.2]
    severity: error
    then:
      - { remove: 0002/m1/eu/eu-regional.xml }
