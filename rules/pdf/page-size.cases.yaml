base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: A3
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-page-size]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [842, 1191] } }
  - name: three pages of Legal
    fires: true
    base: eu
    profile: ich
    cites: [spec7-page-size, formats-2.6]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [612, 1008], pages: 3 } }
  - name: Letter
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [612, 792] } }
  - name: A4 landscape
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [842, 595] } }
  - name: 3 mm longer than A4
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [595, 850] } }
  - name: 4 mm longer than A4
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { size: [595, 853] } }
