base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a unit without an id
    fires: true
    cites: [eCTD4-003]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<id root="a0000000-0000-4000-8000-000000000002"/>', with: '' }
  - name: a unit without a code
    fires: true
    cites: [eCTD4-006]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'code="us_submission_unit_type_4" ', with: '' }
  - name: a unit code without a system
    fires: true
    cites: [eCTD4-008]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: ' codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.13.1"', with: '' }
  - name: no code element is one finding
    fires: true
    cites: [eCTD4-006, eCTD4-008]
    edits:
      - { in: 2/submissionunit.xml, pattern: '<code code="us_submission_unit_type_4"[^>]*>', with: '' }
  - name: no context of use
    fires: true
    cites: [eCTD4-011]
    severity: error
    also: [v4/unused-document]
    edits:
      - { in: 2/submissionunit.xml, pattern: '(?s)<component><priorityNumber.*</contextOfUse></component>', with: '' }
  - name: no sequence number
    fires: true
    cites: [eCTD4-012]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<sequenceNumber value="2"/>', with: '' }
  - name: no priority number
    fires: true
    cites: [eCTD4-017]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<priorityNumber value="2000"/>', with: '' }
  - name: a context without an id
    fires: true
    cites: [eCTD4-020]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<id root="c0000000-0000-4000-8000-000000000022"/>', with: '<id/>' }
  - name: a context without a status
    fires: true
    cites: [eCTD4-022]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '(us_1\.2"[^>]*>)<statusCode code="active"/>', with: '$1' }
  - name: a replaced context without an id
    fires: true
    cites: [eCTD4-024]
    also: [v4/priority]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<id root="c0000000-0000-4000-8000-000000000004"/>', with: '<id root=""/>' }
  - name: a keyword without a code
    fires: true
    cites: [eCTD4-029]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'code="us_form_type_2" ', with: '' }
  - name: a keyword without a system
    fires: true
    cites: [eCTD4-030]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: ' codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.5.5"', with: '' }
  - name: a submission without an id
    fires: true
    cites: [eCTD4-033]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<item root="b0000000-0000-4000-8000-000000000001"/>', with: '' }
  - name: a submission without a code
    fires: true
    cites: [eCTD4-034]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'code="us_submission_type_1" ', with: '' }
  - name: a submission code without a system
    fires: true
    cites: [eCTD4-036]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: ' codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"', with: '' }
  - name: an application without an id
    fires: true
    cites: [eCTD4-038]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" ', with: '' }
  - name: an application without a code
    fires: true
    cites: [eCTD4-039]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'code="us_application_type_1" ', with: '' }
  - name: an application code without a system
    fires: true
    cites: [eCTD4-041]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: ' codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"', with: '' }
  - name: a document without an id
    fires: true
    cites: [eCTD4-043]
    severity: error
    also: [v4/document-reference]
    edits:
      - { in: 2/submissionunit.xml, replace: '<document><id root="d0000000-0000-4000-8000-000000000022"/>', with: '<document>' }
  - name: a definition without a type
    fires: true
    cites: [eCTD4-052]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'code="ich_keyword_type_3" ', with: '' }
  - name: a definition without a code
    fires: true
    cites: [eCTD4-054]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<item code="NORTH" ', with: '<item ' }
  - name: a definition without a value
    fires: true
    cites: [eCTD4-056]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '<value>.*</value>', with: '' }
  - name: a definition without a display name
    fires: true
    cites: [eCTD4-058]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '<displayName [^>]*>', with: '' }
