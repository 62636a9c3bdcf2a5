base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a note among the DTDs
    fires: true
    at: 0002/util/dtd/notes.txt
    cites: [qa-51]
    severity: warning
    edits:
      - { write: 0002/util/dtd/notes.txt }
  - name: a document among the stylesheets
    fires: true
    edits:
      - { write: 0002/util/style/guide.pdf }
  - name: other regions' files
    fires: false
    edits:
      - { grammar: jp-1.0, into: 0002/util/dtd }
      - { grammar: us-3.3, into: 0002/util/dtd }
      - { grammar: stf-2.2, into: 0002/util/dtd }
      - { write: 0002/util/style/valid-values.xml }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, a surplus file
    base: us
    profile: us
    fires: true
    cites: [fda-1314]
    severity: warning
    edits:
      - { write: 0002/util/dtd/notes.txt }
