base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the number of an earlier unit
    fires: true
    cites: [eCTD4-015]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'sequenceNumber value="2"', with: 'sequenceNumber value="1"' }
  - name: a first unit numbered 5 in the folder 1
    fires: 2
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'sequenceNumber value="1"', with: 'sequenceNumber value="5"' }
  - name: an original application that starts at 5
    fires: true
    cites: [eCTD4-014]
    severity: warning
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'sequenceNumber value="1"', with: 'sequenceNumber value="5"' }
      - { move: "1", to: "5" }
  - name: an amendment without its history
    fires: false
    not_checked: true
    edits:
      - { remove: "1" }
  - name: another number than the folder
    fires: true
    cites: [ig4-5.1]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'sequenceNumber value="2"', with: 'sequenceNumber value="3"' }
  - name: FDA rejects that
    profile: us
    fires: true
    cites: [US-eCTD4-503]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'sequenceNumber value="2"', with: 'sequenceNumber value="3"' }
  - name: so does the EU
    base: v4-eu
    profile: eu
    fires: true
    cites: [eCTD4-EU-065]
    severity: error
    edits:
      - { move: "1", to: "0001" }
  - name: the count goes on after 3.2.2
    base: v4-continued
    fires: false
  - name: the number of a 3.2.2 sequence
    base: v4-continued
    fires: true
    cites: [eCTD4-015]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: 'sequenceNumber value="3"', with: 'sequenceNumber value="2"' }
  - name: unless it may restart
    base: v4-continued
    fires: false
    params: { may_restart: true }
    edits:
      - { in: 3/submissionunit.xml, replace: 'sequenceNumber value="3"', with: 'sequenceNumber value="1"' }
      - { move: "3", to: "1" }
