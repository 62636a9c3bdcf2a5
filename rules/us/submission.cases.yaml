base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: an empty sequence
    fires: true
    cites: [fda-4]
    severity: error
    edits:
      - { mkdir: "0003" }
  - name: one archive
    fires: true
    cites: [fda-3]
    severity: error
    edits:
      - { write: 0003/submission.zip, parts: { a: b } }
  - name: documents without backbones
    fires: true
    cites: [fda-6]
    severity: error
    edits:
      - { write: [0003/letter.pdf, 0003/report.pdf] }
