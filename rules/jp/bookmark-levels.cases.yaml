base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the fifth level shows
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [jp-4.3]
    severity: info
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1, open: true }, { title: Level 2, depth: 2, open: true }, { title: Level 3, depth: 3, open: true }, { title: Level 4, depth: 4, open: true }, { title: Level 5, depth: 5, open: true }, { title: Level 6, depth: 6 }] } }
  - name: the fifth level is collapsed
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1, open: true }, { title: Level 2, depth: 2, open: true }, { title: Level 3, depth: 3, open: true }, { title: Level 4, depth: 4 }, { title: Level 5, depth: 5 }] } }
  - name: the first level is collapsed
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1 }, { title: Level 2, depth: 2, open: true }, { title: Level 3, depth: 3, open: true }, { title: Level 4, depth: 4, open: true }, { title: Level 5, depth: 5 }] } }
