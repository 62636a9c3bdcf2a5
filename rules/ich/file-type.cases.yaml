base: eu
profile: ich
alone: true
cases:
  - name: a PDF that is named as a workbook
    fires: true
    cites: [qa36-15]
    severity: warning
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, text: "%PDF-1.4" }
  - name: a Word file that is named as a workbook
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, parts: { word/document.xml: "<document/>" } }
  - name: an Excel 97 workbook that is named .xlsx
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, streams: { Workbook: "0908 0000" } }
  - name: macros in an .xlsx file
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsx, parts: { xl/workbook.xml: "<workbook/>", xl/vbaProject.bin: x } }
  - name: macros in an .xlsm file
    fires: false
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.xlsm }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.xlsm, parts: { xl/workbook.xml: "<workbook/>", xl/vbaProject.bin: x } }
  - name: a zip archive that is named .docx
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.docx }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.docx, parts: { notes.txt: hello } }
  - name: a PNG that is named .jpg
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.jpg }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.jpg, hex: 89504e470d0a1a0a }
  - name: a real PNG
    fires: false
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.png }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.png, hex: 89504e470d0a1a0a }
  - name: an empty file
    fires: true
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.txt }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.txt, text: "" }
  - name: an extension that the table does not know
    fires: false
    edits:
      - { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.sdf }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference-1.sdf, hex: "0001" }
