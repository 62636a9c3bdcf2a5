base: eu
profile: ich
alone: true
cases:
  - name: a replace with no target
    fires: true
    at: 0001/index.xml:10
    cites: [qa36-4]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: ' modified-file="../0000/index.xml#overview"', with: '' }
  - name: the base passes
    fires: false
  - name: a delete with an empty one
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '' }
  - name: a new leaf with a target
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '"replace"', with: '"new"' }
  - name: a regional leaf
    fires: true
    cites: [qa36-10]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"tracking" operation="new"', with: '"tracking" operation="append"' }
  - name: in a cumulative backbone
    base: jp
    profile: jp
    fires: true
    at: 0001/index.xml
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: ' modified-file="../0000/index.xml#overview"', with: '' }
  - name: an empty one on a new leaf
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' modified-file=""' }
  - name: Japan wants even an empty one left out
    base: jp
    profile: jp
    fires: true
    severity: warning
    edits:
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], after: 'ID="ref-1"', insert: ' modified-file=""' }
  - name: a restated leaf drops its modified-file
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0002/index.xml, replace: ' modified-file="../0000/index.xml#overview"', with: '' }
  - name: restated leaves change their ID and operation
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: 'ID="tox"', with: 'ID="tox-again"' }
      - { in: 0002/index.xml, replace: 'ID="overview-2" operation="replace" modified-file="../0000/index.xml#overview"', with: 'ID="overview-again" operation="new"' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a delete leaf without a target
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.7]
    severity: error
    edits:
      - { in: 0002/index.xml, pattern: ' modified-file="[^"]*"', with: '' }
  - name: EU, a new leaf with a target
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.8]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"overview-2" operation="replace"', with: '"overview-2" operation="new"' }
