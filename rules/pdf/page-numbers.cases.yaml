base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: front matter in Roman numerals
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-page-numbers]
    severity: info
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /r >> 2 << /S /D >>] >>" } }
  - name: the count starts again
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /D >> 2 << /S /D >>] >>" } }
  - name: an appendix in letters
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /D >> 3 << /S /A >>] >>" } }
  - name: a chapter prefix
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /D /P (2-) >>] >>" } }
  - name: a title page without a number
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << >> 1 << /S /D >>] >>" } }
  - name: two ranges that make one count
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /D >> 2 << /S /D /St 3 >>] >>" } }
  - name: the second part of a split document
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 4, catalog: "/PageLabels << /Nums [0 << /S /D /St 501 >>] >>" } }
