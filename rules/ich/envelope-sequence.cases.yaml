base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: another number
    fires: true
    at: 0002/m1/eu/eu-regional.xml:15
    cites: [qa36-19]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: <sequence>0002, with: <sequence>0005 }
  - name: the number of an earlier sequence
    fires: true
    cites: [qa36-19, qa-33]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: <sequence>0002, with: <sequence>0001 }
  - name: no leading zeros
    fires: true
    cites: [qa36-19, qa36-18]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: <sequence>0002, with: <sequence>2 }
  - name: a trailing space
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: <sequence>0002, with: "<sequence>0002 " }
  - name: a region whose envelope is unknown
    fires: false
    not_checked: true
    params: { paths: {} }
  - name: Japan
    fires: false
    base: jp
    profile: jp
    not_checked: false

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, another number
    base: eu
    profile: eu
    fires: true
    cites: [eu-13.3]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<sequence>0002', with: '<sequence>0003' }
