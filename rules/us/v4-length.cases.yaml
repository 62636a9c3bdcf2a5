base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a unit title of 129
    fires: true
    cites: [US-eCTD4-501]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'Sequence 2', with: '{{repeat 129 a}}' }
  - name: a unit title of 128
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: 'Sequence 2', with: '{{repeat 128 a}}' }
  - name: a document title of 513
    fires: true
    cites: [US-eCTD4-501]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'Cover Letter', with: '{{repeat 513 a}}' }
  - name: an address of 65
    fires: true
    cites: [US-eCTD4-515]
    severity: warning
    edits:
      - { in: 1/submissionunit.xml, replace: 'regulatory@', with: '{{repeat 53 a}}@' }
  - name: an address of 64
    fires: false
    edits:
      - { in: 1/submissionunit.xml, replace: 'regulatory@', with: '{{repeat 52 a}}@' }
