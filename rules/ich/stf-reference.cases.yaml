base: us
profile: ich
alone: true
cases:
  - name: the base
    fires: false
  - name: no such leaf
    fires: true
    cites: [stf-references]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '#tox-2', with: '#nobody' }
  - name: a leaf of another heading
    fires: true
    cites: [qa-61]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '#tox-2', with: '#overview-2' }
  - name: no sequence folder
    fires: true
    cites: [qa-83]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '../0002/index', with: 'index' }
  - name: the same before Q&A 83
    profile: ich@1.18
    fires: false
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '../0002/index', with: 'index' }
