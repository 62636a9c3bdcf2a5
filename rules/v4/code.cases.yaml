base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an unknown unit type
    fires: true
    cites: [eCTD4-007]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'unit_type_4', with: 'unit_type_40' }
  - name: a unit type under a foreign OID
    fires: true
    cites: [eCTD4-009]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.13.1', with: '1.2.3.4' }
  - name: an unknown submission type
    fires: true
    cites: [eCTD4-035]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'submission_type_1', with: 'submission_type_99' }
  - name: the list of another element
    fires: true
    cites: [eCTD4-037]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.12.4', with: '2.16.840.1.113883.3.989.5.1.2.2.1.13.1' }
  - name: an unknown application type
    fires: true
    cites: [eCTD4-040]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'application_type_1', with: 'application_type_8' }
  - name: a system without its version
    fires: true
    cites: [eCTD4-042]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.1.3', with: '2.16.840.1.113883.3.989.5.1.2.2.1.1' }
  - name: an unknown heading
    fires: true
    cites: [eCTD4-075]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'ich_4.3', with: 'ich_4.9' }
  - name: a heading under a version that is far ahead
    fires: true
    cites: [eCTD4-081]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'ich_4.3" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4', with: 'ich_4.3" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.99' }
  - name: a retired heading
    fires: true
    cites: [eCTD4-079]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'ich_4.3', with: 'ich_2' }
  - name: an unknown form type
    fires: true
    cites: [eCTD4-032]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_77' }
  - name: a keyword that is not defined
    fires: true
    cites: [eCTD4-032]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '<code code="ASTHMA"', with: '<code code="COPD"' }
  - name: a defined keyword under another system
    fires: true
    cites: [eCTD4-031]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '<code code="ASTHMA" codeSystem="2.999.1"', with: '<code code="ASTHMA" codeSystem="acme"' }
  - name: an unknown keyword type
    fires: true
    cites: [eCTD4-053]
    also: [v4/definition]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'keyword_type_3', with: 'keyword_type_9' }
  - name: a keyword type under a foreign OID
    fires: true
    cites: [eCTD4-083]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.2.2.1.5.3', with: '2.999.5' }
  - name: the versions of the lists change between sequences
    fires: false
    not_checked: false
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.2.2.1.1.4', with: '2.16.840.1.113883.3.989.2.2.1.1.6', all: true }
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.13.1', with: '2.16.840.1.113883.3.989.5.1.2.2.1.13.2' }
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.2.5', with: '2.16.840.1.113883.3.989.5.1.2.2.1.2.6', all: true }
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.2.2.1.5.3', with: '2.16.840.1.113883.3.989.2.2.1.5.4' }
  - name: a version just after the known ones
    fires: false
    not_checked: true
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.5.1.2.2.1.13.1', with: '2.16.840.1.113883.3.989.5.1.2.2.1.13.3' }
  - name: a keyword of an absent sequence
    fires: false
    not_checked: true
    edits:
      - { remove: "1" }
      - { in: 2/submissionunit.xml, pattern: '(?s)<referencedBy><keywordDefinition>.*</keywordDefinition></referencedBy>', with: '' }
  - name: Japan's codes are not known
    base: v4-jp
    profile: jp
    fires: false
    not_checked: true
  - name: nor are the EU's
    base: v4-eu
    profile: eu
    fires: false
    not_checked: true
  - name: ICH's codes are known in Japan too
    base: v4-jp
    profile: jp
    fires: true
    cites: [eCTD4-075]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: 'ich_2.5', with: 'ich_2.55' }
  - name: a system that is no OID
    base: v4-jp
    profile: jp
    fires: true
    cites: [eCTD4-009]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '2.999.81.2.1', with: 'JP-UNIT' }
