base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a report in an original application
    fires: true
    cites: [US-eCTD4-502]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_6' }
  - name: IND safety reports in an NDA
    fires: true
    cites: [US-eCTD4-508]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_9' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_6' }
