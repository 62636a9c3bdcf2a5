base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an expanded bookmark
    fires: true
    at: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf
    cites: [formats-2.13]
    severity: warning
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1, open: true }, { title: Level 2, depth: 2 }] } }
  - name: expanded below a collapsed one
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1 }, { title: Level 2, depth: 2, open: true }, { title: Level 3, depth: 3 }] } }
  - name: literature
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1, open: true }, { title: Level 2, depth: 2 }] } }
