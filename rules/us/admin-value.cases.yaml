base: us
profile: us
alone: true
cases:
  - name: a device as a cross-reference
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, after: '</application-number>', insert: '<cross-reference-application-number application-type="fdaat9">P123</cross-reference-application-number>' }
  - name: a prefix on the application number
    fires: true
    cites: [us-A3]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '>209876', with: '>N209876' }
  - name: a short cross-reference
    fires: true
    cites: [us-A4]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, after: '</application-number>', insert: '<cross-reference-application-number application-type="fdaat5">1234</cross-reference-application-number>' }
  - name: a short submission-id
    fires: true
    cites: [us-A2]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '>0001<', with: '>1<' }
  - name: a D-U-N-S number with hyphens
    fires: true
    cites: [us-A20]
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '999999999', with: '99-999-9999' }
  - name: 64 characters
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'submissions@', with: '{{repeat 52 a}}@' }
  - name: 65 characters
    fires: true
    cites: [us-A19]
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'submissions@', with: '{{repeat 53 a}}@' }
  - name: no company
    fires: true
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'Sample Pharma', with: '' }
  - name: only a technical contact
    fires: true
    cites: [us-A18]
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaact1', with: 'fdaact2' }
