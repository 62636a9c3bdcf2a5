base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: another heading
    fires: true
    cites: [eCTD4-025]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'ich_3.2.s.1', with: 'ich_3.2.s.5' }
  - name: a keyword less
    fires: true
    cites: [eCTD4-025]
    edits:
      - { in: 2/submissionunit.xml, replace: '<referencedBy typeCode="REFR"><keyword><code code="NORTH" codeSystem="2.999.1"/></keyword></referencedBy>', with: '' }
  - name: another version of the lists
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.2.2.1.1.4', with: '2.16.840.1.113883.3.989.2.2.1.1.5', all: true }
  - name: a 3.2.2 study is continued
    base: v4-continued
    fires: false
  - name: another section than the 3.2.2 leaf
    base: v4-continued
    fires: true
    cites: [eCTD4-025]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: 'ich_2.5', with: 'ich_2.4' }
  - name: another study title than the STF
    base: v4-continued
    fires: true
    cites: [eCTD4-078]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: 'Four weeks', with: '4 weeks' }
  - name: another species than the STF
    base: v4-continued
    fires: true
    cites: [eCTD4-025]
    severity: error
    edits:
      - { in: 3/submissionunit.xml, replace: 'ich_species_6', with: 'ich_species_2' }
