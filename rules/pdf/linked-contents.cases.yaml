base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no links
    fires: true
    at: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf
    cites: [formats-2.13]
    severity: warning
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 5, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3", bookmarks: [{ title: Level 1, depth: 1 }] } }
  - name: links
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 5, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3", bookmarks: [{ title: Level 1, depth: 1 }], annotations: ['/Subtype /Link /Dest [@page2 /XYZ null null null]'] } }
  - name: four pages
    fires: false
    edits:
      - { write: 0000/m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf, pdf: { pages: 4, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3", bookmarks: [{ title: Level 1, depth: 1 }] } }
  - name: literature
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 5, says: "Table of Contents\n1 Introduction ........ 2\n2 Results ........ 3", bookmarks: [{ title: Level 1, depth: 1 }] } }
