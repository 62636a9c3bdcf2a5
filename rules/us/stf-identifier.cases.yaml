base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: no title
    fires: true
    cites: [us-S2]
    severity: warning
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, replace: 'Fixtura against placebo', with: '' }
  - name: another title
    fires: true
    cites: [us-S9]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: 'Four', with: 'Six' }
  - name: another file name
    fires: true
    cites: [us-S11]
    severity: info
    edits:
      - { move: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, to: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/tags.xml }
      - { in: 0001/index.xml, replace: 'stf-study-101', with: 'tags' }
