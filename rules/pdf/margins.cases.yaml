base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 20 mm on the left
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-margins]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 57 700 Td (The tablets were taken once a day.) Tj ET'
          pages: 2
  - name: 25 mm, with a header and a footer further out
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 71 700 Td (The tablets were taken once a day.) Tj ET BT /F1 10.5 Tf 30 810 Td (The tablets were taken once a day.) Tj ET BT /F1 10.5 Tf 30 30 Td (The tablets were taken once a day.) Tj ET'
  - name: a landscape page with 8 mm and a header
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 23 500 Td (The tablets were taken once a day.) Tj ET BT /F1 10.5 Tf 23 555 Td (The tablets were taken once a day.) Tj ET'
          size: [842, 595]
  - name: a landscape page whose text starts at the top
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 14 TL 72 575 Td (Row) Tj T* (Row) Tj T* (Row) Tj T* (Row) Tj T* (Row) Tj T* (Row) Tj T* (Row) Tj T* ET'
          size: [842, 595]
  - name: the right margin under the Submission Formats
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.6]
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 450 700 Td (The tablets were taken once a day.) Tj ET'
