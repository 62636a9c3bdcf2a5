base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a study without its type of control
    fires: true
    cites: [eCTD4-070]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '<referencedBy typeCode="REFR"><keyword><code code="ich_type_of_control_1" codeSystem="2.16.840.1.113883.3.989.2.2.1.10.2"/></keyword></referencedBy>', with: '' }
  - name: a substance on a literature reference
    fires: true
    cites: [eCTD4-071]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: 'd0000000-0000-4000-8000-000000000010"/></documentReference></derivedFrom>', insert: '<referencedBy typeCode="REFR"><keyword><code code="SUBSTANCE" codeSystem="2.999.1"/></keyword></referencedBy>' }
  - name: two types of control
    fires: true
    cites: [eCTD4-072]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, after: '<referencedBy typeCode="REFR"><keyword><code code="ich_type_of_control_1" codeSystem="2.16.840.1.113883.3.989.2.2.1.10.2"/></keyword></referencedBy>', insert: '<referencedBy typeCode="REFR"><keyword><code code="ich_type_of_control_2" codeSystem="2.16.840.1.113883.3.989.2.2.1.10.2"/></keyword></referencedBy>' }
  - name: a study group order is allowed
    fires: false
    edits:
      - { in: 1/submissionunit.xml, after: '<referencedBy typeCode="REFR"><keyword><code code="ASTHMA" codeSystem="2.999.1"/></keyword></referencedBy>', insert: '<referencedBy typeCode="REFR"><keyword><code code="ich_study_group_order_3" codeSystem="2.16.840.1.113883.3.989.2.2.1.12.1"/></keyword></referencedBy>' }
