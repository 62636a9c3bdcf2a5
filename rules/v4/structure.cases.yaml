base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an unknown element
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '<title value="Sequence 2"/>', insert: '<remark/>' }
  - name: the title before the code
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<title value="Sequence 2"/>', with: '' }
      - { in: 2/submissionunit.xml, before: '<code code="us_submission_unit', insert: '<title value="Sequence 2"/>' }
  - name: two titles
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '<title value="Sequence 2"/>', insert: '<title value="Again"/>' }
  - name: no creationTime
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<creationTime/>', with: '' }
  - name: a wrong fixed value
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '"RPLC"', with: '"APND"' }
  - name: no ITSVersion
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: ' ITSVersion="XML_1.0"', with: '' }
  - name: a fixed value may be left out
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: ' typeCode="REFR"', with: '', all: true }
