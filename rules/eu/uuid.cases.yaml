base: eu
profile: eu
alone: true
cases:
  - name: capital letters
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a4', with: '3B8E5A70-91C4-4F2D-8A6B-5D0C7E19F2A4' }
  - name: braces
    fires: true
    cites: [eu-9.7]
    severity: error
    edits:
      - { in: 0001/m1/eu/eu-regional.xml, replace: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a4', with: '{3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a4}' }
  - name: another UUID in one sequence
    fires: true
    cites: [eu-9.8]
    severity: error
    edits:
      - { in: 0001/m1/eu/eu-regional.xml, replace: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a4', with: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a5' }
  - name: two UUIDs in one sequence
    base: eu-decentralised
    fires: true
    cites: [eu-9.9]
    severity: error
    edits:
      - { in: 0001/m1/eu/eu-regional.xml, replace: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a4', with: '3b8e5a70-91c4-4f2d-8a6b-5d0c7e19f2a5' }
  - name: the earlier sequences are absent
    fires: false
    not_checked: true
    then:
      - { remove: ["0000", "0001"] }
