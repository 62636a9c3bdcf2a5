base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: leading zeros
    fires: true
    cites: [eCTD4-013]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'sequenceNumber value="2"', with: 'sequenceNumber value="0002"' }
  - name: priority zero
    fires: true
    cites: [eCTD4-018]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="0"' }
  - name: a fraction
    fires: true
    cites: [eCTD4-018]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="1.5"' }
  - name: a million
    fires: true
    cites: [eCTD4-018]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="1000000"' }
  - name: the highest priority
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="999999"' }
