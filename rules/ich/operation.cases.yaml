base: eu
profile: ich
alone: true
cases:
  - name: a capital letter
    fires: true
    at: 0001/index.xml:10
    cites: [qa36-4, qa36-3]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"replace"', with: '"Replace"' }
  - name: the base passes
    fires: false
  - name: an empty operation
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '"replace"', with: '""' }
  - name: no operation
    fires: true
    cites: [qa36-3]
    edits:
      - { in: 0001/index.xml, replace: ' operation="replace"', with: '' }
  - name: in a cumulative backbone
    base: jp
    profile: jp
    fires: true
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: '"append"', with: '"add"' }
