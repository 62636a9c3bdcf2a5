base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: five levels
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-bookmark-depth, formats-2.13]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1 }, { title: Level 2, depth: 2 }, { title: Level 3, depth: 3 }, { title: Level 4, depth: 4 }, { title: Level 5, depth: 5 }] } }
  - name: six levels
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1 }, { title: Level 2, depth: 2 }, { title: Level 3, depth: 3 }, { title: Level 4, depth: 4 }, { title: Level 5, depth: 5 }, { title: Level 6, depth: 6 }] } }
  - name: four levels
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Level 1, depth: 1 }, { title: Level 2, depth: 2 }, { title: Level 3, depth: 3 }, { title: Level 4, depth: 4 }] } }
