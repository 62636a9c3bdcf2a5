base: us
profile: us
alone: true
cases:
  - name: a surplus category
    fires: false
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, before: '</study-identifier>', insert: '<category name="duration" info-type="us">long</category>' }
  - name: no species
    fires: true
    cites: [us-S5]
    severity: warning
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<category name="species".*', with: '' }
  - name: an unknown species
    fires: true
    cites: [us-S4]
    severity: warning
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '>dog<', with: '>beagle<' }
  - name: a misspelt name
    fires: true
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '"species"', with: '"specie"' }
