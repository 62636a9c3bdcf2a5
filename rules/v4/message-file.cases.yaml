base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no message
    fires: true
    cites: [eCTD4-059]
    severity: error
    edits:
      - { remove: 2/submissionunit.xml }
  - name: FDA takes that for no eCTD
    profile: us
    fires: true
    cites: [US-eCTD4-525]
    severity: error
    edits:
      - { remove: 2/submissionunit.xml }
  - name: mixed case
    fires: true
    cites: [eCTD4-059]
    then:
      - { move: 2/submissionunit.xml, to: 2/SubmissionUnit.xml }
      - { in: 2/sha256.txt, replace: 'submissionunit', with: 'SubmissionUnit' }
  - name: in a module
    fires: true
    cites: [eCTD4-063]
    then:
      - { move: 2/submissionunit.xml, to: 2/m1/submissionunit.xml }
      - { in: 2/sha256.txt, replace: ' sub', with: ' m1/sub' }
  - name: two messages
    fires: true
    cites: [eCTD4-061]
    then:
      - { copy: 2/submissionunit.xml, to: 2/m1/submissionunit.xml }
