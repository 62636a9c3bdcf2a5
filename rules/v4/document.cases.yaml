base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an empty title
    fires: true
    cites: [eCTD4-047]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '"Cover Letter"', with: '" "' }
  - name: no path
    fires: true
    cites: [eCTD4-050]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '<reference value="m1/cover.pdf"/><integrityCheck>{{sha256}}', with: '<integrityCheck>{{sha256 m1/cover.pdf}}' }
  - name: no checksum
    fires: true
    cites: [eCTD4-048]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'cover.pdf"/><integrityCheck>{{sha256}}</integrityCheck>', with: 'cover.pdf"/>' }
  - name: an MD5
    fires: true
    cites: [eCTD4-049]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '{{sha256}}', with: '{{md5}}' }
  - name: another algorithm
    fires: true
    cites: [eCTD4-049]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '"SHA256"', with: '"SHA1"' }
  - name: upper-case digits
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '{{sha256}}', with: '{{SHA256}}' }
  - name: the id of an earlier document
    fires: true
    cites: [eCTD4-046]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000022', with: 'd0000000-0000-4000-8000-000000000002', all: true }
  - name: a new title without updateMode
    fires: true
    cites: [eCTD4-046]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'Overview" updateMode="R"', with: 'Overview"' }
  - name: an update with a file
    fires: true
    cites: [eCTD4-085]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, after: 'Overview" updateMode="R"/>', insert: '<text integrityCheckAlgorithm="SHA256"><reference value="../1/m2/clinical-overview.pdf"/><integrityCheck>{{sha256}}</integrityCheck></text>' }
  - name: an update of the language alone
    fires: false
    edits:
      - { in: 2/submissionunit.xml, replace: '<title value="Clinical Overview" updateMode="R"/>', with: '<text language="en" updateMode="R"/>' }
  - name: an update of an unknown document
    fires: false
    not_checked: true
    edits:
      - { in: 2/submissionunit.xml, replace: 'd0000000-0000-4000-8000-000000000003', with: 'd0000000-0000-4000-8000-000000000077' }
