base: eu
profile: ich
alone: true
cases:
  - name: an ID that does not exist
    fires: true
    at: 0001/index.xml:10
    cites: [qa36-4]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '#overview', with: '#overveiw' }
  - name: the base passes
    fires: false
    not_checked: false
  - name: the wrong sequence
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0001/index.xml#ref-2' }
  - name: a regional backbone that does not exist
    fires: true
    cites: [qa36-10]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"tracking" operation="new"', with: '"tracking" operation="replace" modified-file="../../../0001/m1/eu/eu-regionl.xml#tracking"' }
  - name: in a cumulative backbone
    base: jp
    profile: jp
    fires: true
    at: 0001/index.xml
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: '#overview', with: '#overveiw' }
  - name: the earliest sequence is absent
    fires: false
    not_checked: true
    edits:
      - { remove: "0000" }
  - name: another application
    fires: false
    not_checked: true
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../../h0001234/0000/index.xml#ref-2' }
  - name: a malformed earlier backbone
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { in: 0000/index.xml, replace: '</ectd:ectd>', with: '' }
  - name: a later statement of the target
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0001/index.xml#ref-2' }
  - name: a replacement with a new file name
    fires: false
    edits:
      - { move: 0001/m2/25-clin-over/clinical-overview.pdf, to: 0001/m2/25-clin-over/clinical-overview-2.pdf }
      - { in: 0001/index.xml, replace: 'overview.pdf', with: 'overview-2.pdf' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, no such leaf
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.9]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: '#ref-2"', with: '#nobody"' }
  - name: EU, no such leaf for a state
    profile: eu
    base: eu-national
    fires: true
    cites: [eu-11.BP1]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"cover" operation="new"', with: '"cover" operation="replace" modified-file="../../../0001/m1/eu/eu-regional.xml#nobody"' }
  - name: EU, the sequence of the target is absent
    base: eu
    profile: eu
    fires: false
    not_checked: true
    then:
      - { remove: ["0000", "0001"] }
