base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a stray PDF
    fires: true
    cites: [eCTD4-069]
    severity: error
    edits:
      - { write: 2/m1/draft.pdf }
  - name: the Finder's file
    fires: true
    cites: [eCTD4-069]
    severity: error
    edits:
      - { write: 2/.DS_Store }
  - name: a util folder
    fires: true
    cites: [eCTD4-069]
    severity: error
    also: [v4/layout]
    edits:
      - { write: 2/util/schema.xsd }
  - name: a malformed message
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { in: 2/submissionunit.xml, replace: '</submissionUnit>', with: '' }
