base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: without the schemas, that part is not checked
    fires: false
    not_checked: true
  - name: another root
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'PORP_IN000001UV', with: 'Message', all: true }
  - name: another namespace
    fires: true
    cites: [eCTD4-002]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'xmlns="urn:hl7-org:v3"', with: 'xmlns="urn:hl7-org:v2"' }
  - name: another schema
    fires: true
    cites: [eCTD4-002]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'PORP_IN000001UV.xsd', with: 'rps.xsd' }
  - name: XML 1.1
    fires: true
    cites: [eCTD4-001]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'version="1.0"', with: 'version="1.1"' }
