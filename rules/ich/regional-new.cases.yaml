base: eu
profile: ich
alone: true
cases:
  - name: it replaces the previous one
    fires: true
    at: 0001/index.xml:6
    cites: [spec6-regional-new]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"m1-0001" operation="new"', with: '"m1-0001" operation="replace" modified-file="../0000/index.xml#m1-0000"' }
  - name: the base passes
    fires: false
  - name: a replace with no target
    fires: true
    cites: [qa36-4]
    edits:
      - { in: 0001/index.xml, replace: '"m1-0001" operation="new"', with: '"m1-0001" operation="replace"' }
