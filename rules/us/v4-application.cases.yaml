base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a prefix on the number
    fires: true
    cites: [US-eCTD4-510]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: '"209876"', with: '"NDA209876"' }
  - name: no company
    fires: true
    cites: [US-eCTD4-513]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'Fixtura Pharma', with: '' }
  - name: a reference in lower case
    fires: true
    cites: [US-eCTD4-514]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, after: '</holder>', insert: '<reference><applicationReference><id root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="ind012345"/></applicationReference></reference>' }
  - name: a right reference
    fires: false
    edits:
      - { in: 2/submissionunit.xml, after: '</holder>', insert: '<reference><applicationReference><id root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="IND012345"/></applicationReference></reference>' }
