base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: light grey text
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-font-colour]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT 0.8 g /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
  - name: red text
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT 1 0 0 rg /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
  - name: blue and dark grey text
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT 0 0 1 rg /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT 0.4 g /F1 10.5 Tf 72 600 Td (The tablets were taken once a day.) Tj ET'
  - name: white text on a dark ground
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: '60 690 300 30 re f BT 1 g /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
  - name: one red word
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT 1 0 0 rg /F1 10.5 Tf 72 600 Td (Draft) Tj ET'
