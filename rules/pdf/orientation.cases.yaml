base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: pages on their side
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-orientation]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          page: '/Rotate 90'
          pages: 2
          says: 'The tablets were taken once a day.'
  - name: a page upside down
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          page: '/Rotate 180'
          says: 'The tablets were taken once a day.'
  - name: turned text on a page that is turned to match
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT 0 1 -1 0 200 100 Tm /F1 10.5 Tf 0 0 Td (The tablets were taken once a day.) Tj ET'
          page: '/Rotate 90'
  - name: a turned axis label
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT 0 1 -1 0 100 300 Tm /F1 10.5 Tf 0 0 Td (Concentration) Tj ET'
