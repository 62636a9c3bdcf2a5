base: eu
profile: ich
alone: true
cases:
  - name: a replace in 0000
    fires: true
    at: 0000/index.xml:47
    cites: [spec6-first-new]
    severity: warning
    edits:
      - { in: 0000/index.xml, replace: '"ref-1" operation="new"', with: '"ref-1" operation="replace" modified-file="../../h0001234/0000/index.xml#ref"' }
  - name: the base passes
    fires: false
  - name: the earliest sequence is absent
    fires: false
    edits:
      - { remove: "0000" }
  - name: a region that starts at 0001
    fires: true
    params: { first: ["0001"] }
    edits:
      - { remove: "0000" }
      - { in: 0001/index.xml, replace: 'operation="append" modified-file="../0000/index.xml#nomenclature"', with: 'operation="new"' }
  - name: a missing target is the greater fault
    fires: false
    also: [ich/modified-file]
    edits:
      - { in: 0000/index.xml, replace: '"ref-1" operation="new"', with: '"ref-1" operation="replace"' }
