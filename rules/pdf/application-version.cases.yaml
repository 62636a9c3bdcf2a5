base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the file is newer than the leaf says
    fires: true
    at: 0000/index.xml
    cites: [qa-56]
    severity: warning
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="PDF 1.4"' }
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "1.7" } }
  - name: another tool's spelling of a wrong version
    fires: true
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="pdf-1.6"' }
  - name: the right version
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version=" PDF1.4"' }
  - name: the right version beside that of the program
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="Acrobat 5 (1.4)"' }
  - name: the version in the catalog counts
    fires: false
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="PDF 1.6"' }
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: /Version /1.6 } }
  - name: a value without a PDF version has its own rule
    fires: false
    also: [ich/application-version]
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' application-version="Acrobat 11.0"' }
  - name: a restated leaf is reported once
    fires: true
    base: jp
    profile: jp
    edits:
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], after: 'ID="ref-1"', insert: ' application-version="PDF 1.5"' }
