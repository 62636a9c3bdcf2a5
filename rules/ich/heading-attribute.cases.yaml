base: eu
profile: ich
alone: true
cases:
  - name: an empty indication
    fires: true
    at: 0000/index.xml:40
    cites: [qa-49]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: '"asthma"', with: '""' }
  - name: any wording for an indication
    fires: false
    edits:
      - { in: 0000/index.xml, replace: '"asthma"', with: '"Asthma, severe (adults)"' }
  - name: an empty optional attribute
    fires: true
    severity: info
    edits:
      - { in: 0000/index.xml, replace: '"tablet"', with: '""' }
  - name: a product heading with no attributes
    fires: false
    edits:
      - { in: 0000/index.xml, pattern: '<m3-2-p-drug-product [^>]*', with: '<m3-2-p-drug-product' }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, an empty indication
    base: us
    profile: us
    fires: true
    cites: [fda-1357]
    severity: warning
    edits:
      - { in: 0001/index.xml, replace: '"asthma"', with: '""' }
