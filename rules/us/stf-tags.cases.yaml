base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: a misspelt tag
    fires: true
    cites: [us-S4]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: 'pre-clinical-study-report', with: 'preclinical-study-report' }
  - name: an invented tag
    fires: true
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: 'pre-clinical-study-report', with: 'zzz' }
  - name: the wrong info-type
    fires: true
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: 'pre-clinical-study-report" info-type="ich', with: 'pre-clinical-study-report" info-type="us' }
  - name: no tag
    fires: true
    cites: [us-S6]
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<file-tag[^>]*>', with: '' }
  - name: a case report form without its site
    fires: true
    cites: [us-S7]
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: 'pre-clinical-study-report', with: 'case-report-forms' }
  - name: an unknown property
    fires: true
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '<file-tag', insert: '<property name="site" info-type="us">1</property>' }
  - name: another title
    fires: true
    severity: info
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '<file-tag', insert: '<title>Other</title>' }
