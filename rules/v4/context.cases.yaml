base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no document
    fires: true
    cites: [eCTD4-027]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '<derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000010"/></documentReference></derivedFrom>', with: '' }
  - name: no heading
    fires: true
    cites: [eCTD4-075]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, pattern: '<code code="ich_4.3"[^>]*>', with: '' }
  - name: no code system
    fires: true
    cites: [eCTD4-081]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'ich_4.3" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"', with: 'ich_4.3"' }
  - name: the id of an earlier context
    fires: true
    cites: [eCTD4-021]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000024', with: 'c0000000-0000-4000-8000-000000000003' }
  - name: the same id twice in a unit
    fires: true
    cites: [eCTD4-021]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'c0000000-0000-4000-8000-000000000024', with: 'c0000000-0000-4000-8000-000000000022' }
