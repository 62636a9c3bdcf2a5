base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no contact
    fires: true
    cites: [US-eCTD4-524]
    severity: warning
    edits:
      - { in: 1/submissionunit.xml, pattern: '<callBackContact>.*</callBackContact>', with: '' }
  - name: a contact that changes its type
    fires: true
    cites: [US-eCTD4-559]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, before: '<componentOf>', insert: '<callBackContact><contactParty><id root="e0000000-0000-4000-8000-000000000001"/><code code="us_submission_contact_type_2" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.11.2"/><statusCode code="active"/></contactParty></callBackContact>' }
