base: eu
profile: eu
alone: true
cases:
  - name: the base
    fires: false
  - name: no inn
    fires: true
    cites: [eu-14.8]
    severity: error
    edits:
      - { in: 0000/m1/eu/eu-regional.xml, replace: '<inn>fixturanib</inn>', with: '' }
  - name: a blank inn
    fires: true
    edits:
      - { in: 0000/m1/eu/eu-regional.xml, replace: '>fixturanib<', with: '> <' }
  - name: a response without one
    fires: false
    edits:
      - { in: 0001/m1/eu/eu-regional.xml, replace: '<inn>fixturanib</inn>', with: '' }
