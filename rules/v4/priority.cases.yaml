base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the number of an active context
    fires: true
    cites: [ig4-9.2.5]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="1000"' }
  - name: FDA has a number for it
    profile: us
    fires: true
    cites: [US-eCTD4-505]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: 'value="2000"', with: 'value="1000"' }
  - name: the number of a suspended context
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '"3000"', with: '"2000"' }
  - name: reordered onto an active context
    fires: true
    edits:
      - { in: 2/submissionunit.xml, replace: '"3000"', with: '"2000"' }
      - { in: 2/submissionunit.xml, replace: '<component><priorityNumber value="2000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000011"/><statusCode code="suspended"/></contextOfUse></component>', with: '' }
  - name: the number that a reordering has freed
    fires: false
    edits:
      - { in: 2/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000025"/><code code="ich_5.4" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000023"/></documentReference></derivedFrom></contextOfUse></component>' }
