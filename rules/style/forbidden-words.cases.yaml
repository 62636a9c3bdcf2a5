base: eu
profile: eu
alone: true
cases:
  - name: a longer word
    fires: false
    params: { words: [draft, "t.b.d.", 社外秘] }
    edits:
      - { in: 0000/index.xml, replace: 'Reference 1', with: 'The draftsman' }
  - name: two titles
    fires: 2
    params: { words: [draft, "t.b.d.", 社外秘] }
    edits:
      - { in: 0000/index.xml, replace: 'Reference 1', with: 'Reference (DRAFT)' }
      - { in: 0000/index.xml, replace: 'Clinical Overview', with: 'Draft' }
  - name: a file name
    fires: true
    params: { words: [draft, "t.b.d.", 社外秘] }
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/reference-draft.pdf }
      - { in: 0000/index.xml, replace: 'reference-1', with: 'reference-draft' }
  - name: Japanese text on three pages
    fires: true
    also: [pdf/font-embedding]
    params: { words: [draft, "t.b.d.", 社外秘] }
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 3, says: この資料は社外秘です } }
  - name: eCTD 4.0, in the title of a document
    base: v4
    profile: ich
    fires: true
    params: { words: [draft] }
    edits:
      - { in: 2/submissionunit.xml, replace: 'General Information', with: 'Draft Information' }
