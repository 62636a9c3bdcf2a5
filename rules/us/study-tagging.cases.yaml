base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: a report that no STF names
    fires: true
    cites: [fda-1789]
    severity: error
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-2">.*\n', with: '' }
  - name: ts.xpt that no STF names
    fires: true
    sequence: "0001"
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-ts">.*\n', with: '' }
  - name: a malformed STF
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, replace: '</title>', with: '</titel>' }
  - name: a listing in 5.3.7
    fires: true
    severity: info
    edits:
      - { in: 0001/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="crf" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/crf.pdf"><title>Document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
      - { write: 0001/m5/crf.pdf }
