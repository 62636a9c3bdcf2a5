base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a text file
    fires: true
    at: 0002/m5/54-lit-ref/notes.txt
    cites: [jp-4.6]
    severity: warning
    edits:
      - { write: 0002/m5/54-lit-ref/notes.txt }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/notes.txt"><title>Added document</title></leaf>' }
  - name: a workbook
    fires: false
    edits:
      - { write: 0002/m5/54-lit-ref/table.xlsx }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/table.xlsx"><title>Added document</title></leaf>' }
  - name: a dataset from a foreign dossier
    fires: false
    edits:
      - { write: 0002/m5/54-lit-ref/dm.xpt, text: "HEADER RECORD*******LIBRARY" }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/dm.xpt"><title>Added document</title></leaf>' }
  - name: a TIFF image is one finding
    fires: false
    also: [ich/tiff]
    edits:
      - { write: 0002/m5/54-lit-ref/scan.tif, hex: 49492a00 }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/scan.tif"><title>Added document</title></leaf>' }
