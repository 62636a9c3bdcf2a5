base: eu
profile: eu
alone: true
cases:
  - name: the base
    fires: false
  - name: an initial unit that names an earlier sequence
    fires: true
    cites: [eu-14.6]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"response"', with: '"initial"' }
  - name: a response that names itself
    fires: true
    cites: [eu-14.7]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '<related-sequence>0000', with: '<related-sequence>0002' }
  - name: a response to two activities
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</related-sequence>', insert: '<related-sequence>0001</related-sequence>' }
