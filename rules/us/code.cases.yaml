base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: an unknown sub-type
    fires: true
    cites: [us-A5]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'amendment' }
  - name: a form that may be new
    fires: true
    severity: info
    edits:
      - { in: 0002/m1/us/us-regional.xml, after: '<m1-regional>', insert: '<m1-1-forms><form form-type="fdaft12"><leaf ID="other" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="form-3674.pdf"><title>Document</title></leaf></form></m1-1-forms>' }
      - { write: 0002/m1/us/form-3674.pdf }
  - name: FDA's own type
    fires: true
    cites: [us-A6]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, after: '</application-number>', insert: '<cross-reference-application-number application-type="fdaat8">123456</cross-reference-application-number>' }
