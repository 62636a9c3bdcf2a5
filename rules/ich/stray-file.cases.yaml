base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a report beside index.xml
    fires: true
    at: 0002/report.txt
    severity: info
    edits:
      - { write: 0002/report.txt }
  - name: a folder of drafts
    fires: true
    at: 0002/drafts
    edits:
      - { write: 0002/drafts/notes.txt }
  - name: working documents beside the sequence
    fires: false
    edits:
      - { write: 0002-workingdocuments/notes.txt }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a file beside index.xml
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.9]
    severity: error
    edits:
      - { write: 0002/readme.txt }
