base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: replacing an unknown context
    fires: true
    cites: [eCTD4-026]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000005', with: 'c0000000-0000-4000-8000-000000000077' }
  - name: replacing a context of the same unit
    fires: true
    cites: [eCTD4-026]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="2000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000025"/><code code="ich_4.3" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><replacementOf typeCode="RPLC"><relatedContextOfUse><id root="c0000000-0000-4000-8000-000000000024"/></relatedContextOfUse></replacementOf><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000023"/></documentReference></derivedFrom></contextOfUse></component>' }
  - name: one is replaced by many
    fires: false
    edits:
      - { in: 2/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="2000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000025"/><code code="ich_3.2.s.1" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><replacementOf typeCode="RPLC"><relatedContextOfUse><id root="c0000000-0000-4000-8000-000000000004"/></relatedContextOfUse></replacementOf><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000010"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="SUBSTANCE" codeSystem="2.999.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="NORTH" codeSystem="2.999.1"/></keyword></referencedBy></contextOfUse></component>' }
  - name: suspending an unknown context
    fires: true
    cites: [eCTD4-080]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000011', with: 'c0000000-0000-4000-8000-000000000077' }
  - name: suspending what is replaced
    fires: true
    cites: [eCTD4-080]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000011', with: 'c0000000-0000-4000-8000-000000000005' }
  - name: a suspension with a document
    fires: true
    cites: [eCTD4-028]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '<statusCode code="suspended"/>', insert: '<derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000011"/></documentReference></derivedFrom>' }
  - name: reordering an unknown context
    fires: true
    cites: [ig4-9.2.5]
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000010', with: 'c0000000-0000-4000-8000-000000000077' }
  - name: reordering without updateMode
    fires: true
    cites: [ig4-9.2.5]
    edits:
      - { in: 2/submissionunit.xml, replace: '"3000" updateMode="R"', with: '"3000"' }
  - name: the history is absent
    fires: false
    not_checked: true
    edits:
      - { remove: "1" }
  - name: 3.2.2 leaves are replaced and suspended
    base: v4-continued
    fires: false
    not_checked: false
  - name: a 3.2.2 leaf that was replaced already
    base: v4-continued
    fires: true
    cites: [eCTD4-026]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: '0002.ich#overview-2', with: '0001.ich#overview' }
  - name: an unknown 3.2.2 leaf
    base: v4-continued
    fires: true
    cites: [eCTD4-026]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: '#overview-2', with: '#overview-9' }
  - name: suspending a 3.2.2 leaf that is not current
    base: v4-continued
    fires: true
    cites: [eCTD4-080]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: '0001.us-regional#cover', with: '0001.ich#overview' }
