base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no letter
    fires: true
    at: 0002/m1/jp
    cites: [jp-3.2]
    severity: error
    edits:
      - { remove: 0002/m1/jp/cover.pdf }
  - name: one letter for each applicant
    fires: false
    edits:
      - { copy: 0002/m1/jp/cover.pdf, to: 0002/m1/jp/cover-2.pdf }
  - name: a letter outside m1/jp
    fires: true
    at: 0002/m1/cover.pdf
    edits:
      - { move: 0002/m1/jp/cover.pdf, to: 0002/m1/cover.pdf }
  - name: a Word file
    fires: true
    edits:
      - { remove: 0002/m1/jp/cover.pdf }
      - { write: 0002/m1/jp/cover.docx }
  - name: the previous sequence's letter
    also: [jp/cover-letter-text]
    fires: true
    severity: warning
    edits:
      - { write: [0002/m1/jp/cover.pdf], says: 'Same letter' }
      - { write: 0001/m1/jp/cover.pdf, says: 'Same letter' }
  - name: another name that the pattern allows
    fires: false
    edits:
      - { move: 0002/m1/jp/cover.pdf, to: 0002/m1/jp/cover-letter.pdf }
  - name: a pattern that no letter meets
    fires: 3
    params: { pattern: 'form-1\.pdf$' }
