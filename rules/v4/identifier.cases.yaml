base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a UUID with one digit too many
    fires: true
    cites: [eCTD4-004]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'a0000000-0000-4000-8000-000000000002', with: 'a0000000-0000-4000-8000-0000000000020' }
  - name: upper case is allowed
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000004', with: 'C0000000-0000-4000-8000-000000000004' }
  - name: a context id that is a word
    fires: true
    cites: [eCTD4-021]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000022', with: 'cover-2' }
  - name: a namespace alone
    fires: true
    cites: [eCTD4-021]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000022', with: '2.999.7' }
  - name: a submission id that is too short
    fires: true
    cites: [eCTD4-077]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'b0000000-0000-4000-8000-000000000001', with: 'b0000000-0000-4000-8000-00000000000' }
  - name: a document id in braces
    fires: true
    cites: [eCTD4-044, eCTD4-045]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000022', with: '{d0000000-0000-4000-8000-000000000022}', all: true }
  - name: the id of an earlier unit
    fires: true
    cites: [eCTD4-004]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'a0000000-0000-4000-8000-000000000002', with: 'a0000000-0000-4000-8000-000000000001' }
  - name: the EU has a number for it
    base: v4-eu
    profile: eu
    fires: true
    cites: [eCTD4-EU-072]
    edits:
      - { in: 1/submissionunit.xml, replace: 'a0000000-0000-4000-8000-000000000001', with: '1' }
