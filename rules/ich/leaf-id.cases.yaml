base: eu
profile: ich
alone: true
cases:
  - name: an ID that starts with a digit
    fires: true
    at: 0000/index.xml:47
    cites: [qa36-4, qa36-3]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="1ref"' }
  - name: the base passes
    fires: false
  - name: a space
    fires: true
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="ref 1"' }
  - name: an empty ID
    fires: true
    cites: [qa-49]
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID=""' }
  - name: a regional leaf
    fires: true
    cites: [qa36-10, qa36-7]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'ID="cover"', with: 'ID="-cover"' }
  - name: a restated leaf is reported once
    base: jp
    profile: jp
    fires: true
    edits:
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], replace: 'ID="ref-1"', with: 'ID="1ref"' }
  - name: an underscore
    fires: false
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="_1.a"' }
