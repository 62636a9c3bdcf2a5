base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an append
    fires: true
    at: '0002/index.xml:6'
    cites: [jp-8.3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: '"m1-0002" operation="replace"', with: '"m1-0002" operation="append"' }
  - name: a replace of an older instance
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '../0001/index.xml#m1-0001', with: '../0000/index.xml#m1-0000' }
  - name: new in each sequence
    fires: false
    edits:
      - { in: [0001/index.xml, 0002/index.xml], pattern: 'operation="replace" modified-file="[^"]*#m1-000."', with: 'operation="new"' }
