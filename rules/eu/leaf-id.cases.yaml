base: eu
profile: eu
alone: true
cases:
  - name: the same ID in two sequences
    fires: false
  - name: the same ID in both backbones
    fires: true
    cites: [eu-11.11]
    severity: error
    edits:
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'ID="cover"', with: 'ID="overview"' }
