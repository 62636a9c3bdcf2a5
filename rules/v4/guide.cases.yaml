base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no OID of ICH's guide
    fires: true
    cites: [eCTD4-084]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<item root="2.16.840.1.113883.3.989.2.2.1.11.5"/>', with: '' }
  - name: no OID of FDA's guide
    profile: us
    fires: true
    cites: [eCTD4-084, US-eCTD4-558]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<item root="2.16.840.1.113883.3.989.5.1.2.2.1.18.6"/>', with: '' }
  - name: no regional guide
    base: v4-jp
    profile: jp
    fires: true
    cites: [eCTD4-084]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: '<item root="2.999.81.1"/>', with: '' }
  - name: Japan's OID is not known
    base: v4-jp
    profile: jp
    fires: false
    not_checked: true
  - name: a later guide
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '2.16.840.1.113883.3.989.2.2.1.11.5', with: '2.16.840.1.113883.3.989.2.2.1.11.6' }
