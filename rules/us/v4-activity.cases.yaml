base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an amendment to an unknown activity
    fires: true
    cites: [US-eCTD4-506, US-eCTD4-563]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'b0000000-0000-4000-8000-000000000001', with: 'b0000000-0000-4000-8000-000000000009' }
  - name: another submission type
    fires: true
    cites: [US-eCTD4-561]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_2' }
  - name: a second application in one activity
    fires: true
    cites: [US-eCTD4-560, US-eCTD4-562]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'unit_type_4', with: 'unit_type_3' }
  - name: an application after a presubmission
    fires: false
    edits:
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_2' }
      - { in: 2/submissionunit.xml, replace: 'unit_type_4', with: 'unit_type_3' }
  - name: a 3.2.2 number in a later unit
    fires: true
    cites: [US-eCTD4-563]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'b0000000-0000-4000-8000-000000000001"', with: 'b0000000-0000-4000-8000-000000000001" extension="0001"' }
  - name: an activity from 3.2.2
    base: v4-continued
    fires: false
    not_checked: true
