base: eu
profile: eu
alone: true
cases:
  - name: worksharing with its number
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="var-type2" mode="worksharing"><number>EMA/VR/0000012345</number>' }
  - name: worksharing without one
    fires: true
    cites: [eu-14.BP4]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="var-type2" mode="worksharing">' }
  - name: a PSUSA needs none
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="psusa" mode="worksharing">' }
  - name: a number on a single variation
    fires: true
    cites: [eu-14.BP5]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<submission type="maa">', with: '<submission type="var-type2" mode="single"><number>EMA/VR/0000012345</number>' }
