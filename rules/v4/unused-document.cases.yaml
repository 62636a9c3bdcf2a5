base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a document without a context
    fires: true
    cites: [eCTD4-082]
    severity: error
    edits:
      - { write: 2/m1/note.pdf }
      - { in: 2/submissionunit.xml, after: '</holder>', insert: '<component><document><id root="d0000000-0000-4000-8000-000000000030"/><title value="Note"/><text integrityCheckAlgorithm="SHA256"><reference value="m1/note.pdf"/><integrityCheck>{{sha256}}</integrityCheck></text></document></component>' }
