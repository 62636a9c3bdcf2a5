base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a new name without updateMode
    fires: true
    cites: [eCTD4-068]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'Plant" updateMode="R"', with: 'Plant"' }
  - name: the same name again
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: 'North Plant" updateMode="R"', with: 'Nort Plant"' }
  - name: a study without the separator
    fires: true
    cites: [eCTD4-073]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '101_$Twelve', with: '101 Twelve' }
  - name: a study without a title
    fires: true
    cites: [eCTD4-073]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '_$Twelve weeks in adults', with: '_$' }
  - name: one code for two types
    fires: true
    cites: [eCTD4-055]
    severity: error
    also: [v4/keywords]
    edits:
      - { in: 2/submissionunit.xml, replace: 'keyword_type_3', with: 'keyword_type_2' }
  - name: a code with a space before it
    fires: true
    cites: [eCTD4-055]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: '<item code="NORTH"', with: '<item code=" NORTH"' }
  - name: a code in ICH's system
    fires: true
    cites: [eCTD4-055]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, before: '</application>', insert: '<referencedBy><keywordDefinition><code code="ich_keyword_type_3" codeSystem="2.16.840.1.113883.3.989.2.2.1.5.3"/><statusCode code="active"/><value><item code="SOUTH" codeSystem="2.16.840.1.113883.3.989.2.2.1.7.2"><displayName value="South"/></item></value></keywordDefinition></referencedBy>' }
  - name: an update of nothing
    fires: true
    cites: [eCTD4-068]
    severity: warning
    edits:
      - { in: 2/submissionunit.xml, replace: '<item code="NORTH"', with: '<item code="SOUTH"' }
