base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a second keyword with the same study id
    fires: true
    cites: [US-eCTD4-555]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000025"/><code code="ich_5.3.5.1" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000023"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="S101" codeSystem="2.999.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ich_document_type_5" codeSystem="2.16.840.1.113883.3.989.2.2.1.3.3"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ASTHMA" codeSystem="2.999.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ich_type_of_control_1" codeSystem="2.16.840.1.113883.3.989.2.2.1.10.2"/></keyword></referencedBy></contextOfUse></component>' }
      - { in: 2/submissionunit.xml, before: '</application>', insert: '<referencedBy><keywordDefinition><code code="ich_keyword_type_8" codeSystem="2.16.840.1.113883.3.989.2.2.1.5.3"/><statusCode code="active"/><value><item code="S101" codeSystem="2.999.1"><displayName value="STUDY-101_$Protocol"/></item></value></keywordDefinition></referencedBy>' }
