base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: two units
    fires: true
    cites: [eCTD4-005]
    severity: error
    also: [v4/required, v4/status]
    edits:
      - { in: 2/submissionunit.xml, after: '</submissionUnit>', insert: '<submissionUnit/>' }
  - name: two sequence numbers
    fires: true
    cites: [eCTD4-016]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '<sequenceNumber value="2"/>', insert: '<sequenceNumber value="3"/>' }
  - name: two priority numbers
    fires: true
    cites: [eCTD4-019]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '<priorityNumber value="2000"/>', insert: '<priorityNumber value="2500"/>' }
  - name: two items
    fires: true
    cites: [eCTD4-057]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '</item>', insert: '<item code="SOUTH" codeSystem="2.999.1"><displayName value="South"/></item>' }
