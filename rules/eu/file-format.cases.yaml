base: eu
profile: eu
alone: true
cases:
  - name: a workbook in Module 5
    fires: false
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/data.xlsx }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'data.xlsx' }
  - name: a Word file in Module 5
    fires: true
    cites: [eu-15.BP2.1]
    severity: warning
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference.docx }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'reference.docx' }
  - name: a Word file in Module 1
    fires: true
    cites: [eu-15.BP1.1]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/common/common-cover.docx"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/common/common-cover.docx }
  - name: a TIFF image
    fires: true
    severity: warning
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/scan.tif, hex: 49492a00 }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'scan.tif' }
  - name: a workbook with macros
    fires: true
    also: [ich/file-type]
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/data.xlsx, parts: { xl/workbook.xml: "<workbook/>", xl/vbaProject.bin: x } }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'data.xlsx' }
