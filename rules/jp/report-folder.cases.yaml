base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a report in the section's folder
    fires: true
    cites: [jp-5.1.2.2]
    severity: info
    edits:
      - { move: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf, to: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf }
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], replace: tox-01/tox-01, with: tox-01 }
  - name: a study number that starts like a CTD number
    fires: false
    edits:
      - { move: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01, to: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/4501-rat }
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], replace: tox-01/tox-01, with: 4501-rat/tox-01 }
