base: eu
profile: eu
alone: true
cases:
  - name: grouped variations
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="var-type1a" mode="grouping"><number>1</number>' }
  - name: a grouped renewal
    fires: true
    cites: [eu-14.BP7]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="renewal" mode="grouping"><number>1</number>' }
  - name: worksharing of a type IA variation
    fires: true
    cites: [eu-14.BP8]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="var-type1a" mode="worksharing"><number>1</number>' }
