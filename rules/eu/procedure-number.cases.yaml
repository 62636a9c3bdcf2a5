base: eu
profile: eu
alone: true
cases:
  - name: a placeholder
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'EMEA/H/C/009876', with: 'to be advised' }
  - name: a blank number
    fires: true
    cites: [eu-14.BP6]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'EMEA/H/C/009876', with: ' ' }
