base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
    not_checked: true
  - name: two folders that both say 0001
    fires: true
    cites: [fda-1]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '>0002<', with: '>0001<' }
  - name: sequence 0000
    fires: true
    severity: info
    edits:
      - { remove: "0002" }
      - { in: 0001/m1/us/us-regional.xml, replace: '>0001<', with: '>0000<', all: true }
      - { in: [0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml], replace: '0001/index', with: '0000/index', all: true }
      - { move: "0001", to: "0000" }
