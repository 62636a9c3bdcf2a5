base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: two copies
    fires: true
    at: 0000/m5/54-lit-ref/reference-2.pdf
    cites: [qa-1]
    severity: info
    edits:
      - { copy: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/reference-2.pdf }
  - name: two leaves for one file
    fires: false
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/reference-2.pdf' }
  - name: a copy in a later sequence
    fires: false
    edits:
      - { copy: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0001/m2/25-clin-over/clinical-overview.pdf }
