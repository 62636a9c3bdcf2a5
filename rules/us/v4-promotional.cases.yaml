base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a whole promotional unit
    fires: false
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_5' }
      - { in: 1/submissionunit.xml, replace: 'us_1.2', with: 'us_1.14.6' }
      - { in: 1/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000012"/><code code="us_1.15.2.1.1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.2.5"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000003"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="us_promo_document_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.6.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ISSUED" codeSystem="2.999.1"/></keyword></referencedBy></contextOfUse></component>' }
      - { in: 1/submissionunit.xml, before: '</application>', insert: '<referencedBy><keywordDefinition><code code="us_keyword_definition_type_2" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.3.2"/><statusCode code="active"/><value><item code="ISSUED" codeSystem="2.999.1"><displayName value="20260115"/></item></value></keywordDefinition></referencedBy>' }
  - name: no labeling
    fires: true
    cites: [US-eCTD4-520]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_5' }
  - name: CBER does not ask for it
    fires: false
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_5' }
      - { in: 1/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.16.1', with: '2.16.840.1.113883.3.989.5.1.2.2.1.15.1' }
  - name: Form 356h
    fires: true
    cites: [US-eCTD4-521]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_1.2', with: 'us_1.14.6' }
  - name: no issue date
    fires: true
    cites: [US-eCTD4-522]
    severity: warning
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_5' }
      - { in: 1/submissionunit.xml, replace: 'us_1.2', with: 'us_1.14.6' }
      - { in: 1/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000012"/><code code="us_1.15.2.1.1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.2.5"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000003"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="us_promo_document_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.6.1"/></keyword></referencedBy></contextOfUse></component>' }
  - name: a date with hyphens
    fires: true
    cites: [US-eCTD4-523]
    severity: warning
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_8' }
      - { in: 1/submissionunit.xml, replace: 'unit_type_3', with: 'unit_type_1' }
      - { in: 1/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_5' }
      - { in: 1/submissionunit.xml, replace: 'us_1.2', with: 'us_1.14.6' }
      - { in: 1/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000012"/><code code="us_1.15.2.1.1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.2.5"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000003"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="us_promo_document_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.6.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ISSUED" codeSystem="2.999.1"/></keyword></referencedBy></contextOfUse></component>' }
      - { in: 1/submissionunit.xml, before: '</application>', insert: '<referencedBy><keywordDefinition><code code="us_keyword_definition_type_2" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.3.2"/><statusCode code="active"/><value><item code="ISSUED" codeSystem="2.999.1"><displayName value="2026-01-15"/></item></value></keywordDefinition></referencedBy>' }
