base: eu
profile: ich
alone: true
cases:
  - name: a workbook with a password
    fires: true
    cites: [qa36-21]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, streams: { EncryptionInfo: "00", EncryptedPackage: "00" } }
  - name: an Excel 97 workbook with a password
    fires: true
    severity: error
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xls }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xls, streams: { Workbook: "0908 0000 2f00 0200 0100" } }
  - name: a Word 97 document with a password
    fires: true
    severity: error
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.doc }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.doc, streams: { WordDocument: "eca5 0000 0000 0000 0000 0001" } }
  - name: a protected sheet
    fires: true
    severity: warning
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, parts: { xl/worksheets/sheet1.xml: '<worksheet><sheetProtection sheet="1"/></worksheet>' } }
  - name: restricted editing in Word
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.docx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.docx, parts: { word/settings.xml: '<w:settings><w:documentProtection w:edit="readOnly" w:enforcement="1"/></w:settings>' } }
  - name: protection that is switched off
    fires: false
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.docx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.docx, parts: { word/settings.xml: '<w:settings><w:documentProtection w:enforcement="0"/></w:settings>' } }
  - name: a plain workbook
    fires: false
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx }
  - name: a file that is no workbook
    fires: false
    not_checked: true
    also: [ich/file-type]
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, text: hello }
