base: eu
profile: ich
alone: true
cases:
  - name: two leaves with one ID
    fires: true
    at: 0000/index.xml:47
    cites: [qa-52, qa36-3]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="tox"' }
  - name: the same ID in two sequences
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'ID="ref-2-delete"', with: 'ID="ref-2"' }
  - name: the same ID in both backbones
    fires: false
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="cover"' }
