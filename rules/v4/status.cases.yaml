base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a suspended unit
    fires: true
    cites: [eCTD4-010]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '"active"', with: '"suspended"' }
  - name: an obsolete context
    fires: true
    cites: [eCTD4-023]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '(us_1\.2"[^>]*><statusCode code=")active', with: '${1}obsolete' }
  - name: ICH needs no unit status
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '2"/><statusCode code="active"/>', with: '2"/>' }
  - name: FDA does
    profile: us
    fires: true
    cites: [eCTD4-010]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '2"/><statusCode code="active"/>', with: '2"/>' }
