base: us
profile: ich
alone: true
cases:
  - name: the base
    fires: false
  - name: two leaves
    fires: true
    cites: [qa-60]
    severity: warning
    edits:
      - { in: 0001/index.xml, before: '<leaf ID="stf-study"', insert: '<leaf ID="first" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml"><title>Document</title></leaf>' }
