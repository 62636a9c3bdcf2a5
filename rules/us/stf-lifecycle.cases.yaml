base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: a second STF as new
    fires: true
    cites: [us-S8]
    severity: warning
    edits:
      - { in: 0002/index.xml, pattern: '"append" modified-file="[^"]*"', with: '"new"' }
  - name: a replace
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '"append"', with: '"replace"' }
