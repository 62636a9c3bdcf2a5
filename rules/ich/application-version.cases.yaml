base: eu
profile: ich
alone: true
cases:
  - name: the name of a program
    fires: true
    at: 0000/index.xml:47
    cites: [qa-56]
    severity: warning
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="Acrobat 11.0"' }
  - name: on an XML file
    fires: true
    edits:
      - { in: 0000/index.xml, after: 'ID="m1-0000"', insert: ' application-version="PDF 1.4"' }
  - name: what publishing tools and the specification write
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version=""' }
      - { in: 0000/index.xml, after: 'ID="ref-2"', insert: ' application-version="PDF 1.4"' }
      - { in: 0000/index.xml, after: 'ID="tox"', insert: ' application-version="pdf-1.4"' }
      - { in: 0000/index.xml, after: 'ID="study"', insert: ' application-version="Acrobat 5 (1.4)"' }
      - { in: 0000/index.xml, after: 'ID="overview"', insert: ' application-version="PDF1.4"' }
      - { in: 0000/index.xml, after: 'ID="composition"', insert: ' application-version=" PDF 1.4"' }
