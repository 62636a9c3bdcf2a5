base: eu
profile: ich
alone: true
cases:
  - name: empty keywords
    fires: true
    at: 0000/index.xml:47
    cites: [qa-49]
    severity: info
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' keywords=""' }
  - name: keywords with a value
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' keywords="asthma"' }
  - name: what publishing tools write
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' modified-file="" application-version=""' }
