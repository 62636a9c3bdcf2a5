base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a mistyped id beside an unused document
    fires: true
    cites: [eCTD4-076]
    severity: error
    also: [v4/unused-document]
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000022', with: 'd0000000-0000-4000-8000-000000000077' }
  - name: a file without its document
    fires: true
    cites: [eCTD4-076]
    severity: error
    also: [v4/unreferenced-file]
    edits:
      - { in: 2/submissionunit.xml, pattern: '(?s)<component><document><id root="d0000000-0000-4000-8000-000000000022".*?</component>', with: '' }
  - name: a document that may be of another application
    fires: false
    not_checked: true
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000010', with: 'd0000000-0000-4000-8000-000000000077' }
  - name: unless there is no such reuse
    fires: true
    cites: [eCTD4-076]
    severity: error
    params: { reuse_across_applications: false }
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000010', with: 'd0000000-0000-4000-8000-000000000077' }
  - name: an id that is no UUID
    fires: true
    cites: [eCTD4-076]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000010', with: 'doc-10' }
  - name: a document of a later sequence
    fires: true
    cites: [eCTD4-076]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000012"/><code code="ich_3.3" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000023"/></documentReference></derivedFrom></contextOfUse></component>' }
  - name: a 3.2.2 leaf is reused
    base: v4-continued
    fires: false
    not_checked: false
  - name: an unknown 3.2.2 leaf
    base: v4-continued
    fires: true
    cites: [eCTD4-076]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: '#study"', with: '#studies"' }
  - name: a leaf of another application
    base: v4-continued
    fires: false
    not_checked: true
    edits:
      - { in: 3/submissionunit.xml, replace: '0001.ich#study', with: 'nda123456.0001.ich#study' }
