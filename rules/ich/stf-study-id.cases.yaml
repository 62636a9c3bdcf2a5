base: us
profile: ich
alone: true
cases:
  - name: the base
    fires: false
  - name: two studies under one heading
    fires: true
    cites: [qa-62]
    severity: warning
    edits:
      - { copy: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, to: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101-b.xml }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101-b.xml, pattern: '(?s)<doc-content.*</doc-content>', with: '' }
      - { in: 0001/index.xml, before: '</m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>', insert: '<leaf ID="twin" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101-b.xml"><title>Document</title></leaf>' }
  - name: two studies in different modules
    fires: true
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, replace: 'STUDY-101', with: 'TOX-01' }
