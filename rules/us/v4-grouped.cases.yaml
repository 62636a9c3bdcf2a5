base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a second application
    fires: false
    edits:
      - { in: 2/submissionunit.xml, after: '</componentOf1>', insert: '<componentOf1><sequenceNumber value="7"/><submission><id><item root="b0000000-0000-4000-8000-000000000002"/></id><code code="us_submission_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"/><componentOf><application><id><item root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="209877"/></id><code code="us_application_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"/><holder><applicant><sponsorOrganization><name><part value="Fixtura Pharma"/></name></sponsorOrganization></applicant></holder></application></componentOf></submission></componentOf1>' }
  - name: two submission types
    fires: true
    cites: [US-eCTD4-507]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '</componentOf1>', insert: '<componentOf1><sequenceNumber value="7"/><submission><id><item root="b0000000-0000-4000-8000-000000000002"/></id><code code="us_submission_type_3" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"/><componentOf><application><id><item root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="209877"/></id><code code="us_application_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"/><holder><applicant><sponsorOrganization><name><part value="Fixtura Pharma"/></name></sponsorOrganization></applicant></holder></application></componentOf></submission></componentOf1>' }
  - name: two application types
    fires: true
    cites: [US-eCTD4-509]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: '</componentOf1>', insert: '<componentOf1><sequenceNumber value="7"/><submission><id><item root="b0000000-0000-4000-8000-000000000002"/></id><code code="us_submission_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"/><componentOf><application><id><item root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="209877"/></id><code code="us_application_type_3" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"/><holder><applicant><sponsorOrganization><name><part value="Fixtura Pharma"/></name></sponsorOrganization></applicant></holder></application></componentOf></submission></componentOf1>' }
  - name: two numbers for one application
    fires: true
    cites: [US-eCTD4-504]
    severity: error
    also: [us/v4-activity]
    edits:
      - { in: 2/submissionunit.xml, after: '</componentOf1>', insert: '<componentOf1><sequenceNumber value="7"/><submission><id><item root="b0000000-0000-4000-8000-000000000002"/></id><code code="us_submission_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"/><componentOf><application><id><item root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="209876"/></id><code code="us_application_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"/><holder><applicant><sponsorOrganization><name><part value="Fixtura Pharma"/></name></sponsorOrganization></applicant></holder></application></componentOf></submission></componentOf1>' }
  - name: no file
    fires: true
    cites: [US-eCTD4-556]
    severity: error
    also: [us/v4-form]
    edits:
      - { in: 2/submissionunit.xml, after: '</componentOf1>', insert: '<componentOf1><sequenceNumber value="7"/><submission><id><item root="b0000000-0000-4000-8000-000000000002"/></id><code code="us_submission_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.12.4"/><componentOf><application><id><item root="2.16.840.1.113883.3.989.5.1.2.2.1.16.1" extension="209877"/></id><code code="us_application_type_1" codeSystem="2.16.840.1.113883.3.989.5.1.2.2.1.1.3"/><holder><applicant><sponsorOrganization><name><part value="Fixtura Pharma"/></name></sponsorOrganization></applicant></holder></application></componentOf></submission></componentOf1>' }
      - { remove: [2/m1, 2/m3] }
      - { in: 2/submissionunit.xml, pattern: '(?s)<component><priorityNumber value="2000"/>.*?(<component><priorityNumber value="1000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000024)', with: '$1' }
      - { in: 2/submissionunit.xml, pattern: '(?s)<component><document>.*</text></document></component>', with: '' }
