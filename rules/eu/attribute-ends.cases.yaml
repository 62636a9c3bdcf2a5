base: eu
profile: eu
alone: true
cases:
  - name: a hyphen inside
    fires: false
    edits:
      - { in: 0000/index.xml, replace: '"south"', with: '"south-west"' }
  - name: a space at the end
    fires: true
    cites: [eu-11.BP3]
    severity: warning
    edits:
      - { in: 0000/index.xml, replace: '"south"', with: '"south "' }
  - name: a hyphen at the start
    fires: true
    edits:
      - { in: 0000/index.xml, replace: '"asthma"', with: '"-asthma"' }
