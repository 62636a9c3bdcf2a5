base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: dm.xpt tagged as SDTM in a nonclinical study
    fires: true
    cites: [fda-1735]
    severity: error
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '(#tox-dm"><file-tag name=")[^"]*', with: '${1}data-tabulation-dataset-sdtm' }
  - name: define.xml tagged as a dataset
    fires: true
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '(#adam-define"><file-tag name=")[^"]*', with: '${1}analysis-dataset-adam' }
  - name: started on the cut-off day
    fires: false
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2016-12-17", ""]] }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '(#tox-dm"><file-tag name=")[^"]*', with: '${1}data-tabulation-dataset-legacy' }
  - name: started on the day after
    fires: true
    severity: error
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2016-12-18", ""]] }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '(#tox-dm"><file-tag name=")[^"]*', with: '${1}data-tabulation-dataset-legacy' }
  - name: a legacy twin of dm.xpt
    fires: false
    edits:
      - { in: 0001/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="old" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/legacy/dm.xpt"><title>Legacy dm</title></leaf>' }
      - { write: 0001/m4/datasets/tox-01/send/legacy/dm.xpt }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0001/index.xml#old"><file-tag name="data-tabulation-dataset-legacy" info-type="us"/></doc-content>' }
  - name: another legacy dataset
    fires: true
    severity: warning
    edits:
      - { in: 0001/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="old" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/tumor.xpt"><title>Document</title></leaf>' }
      - { write: 0001/m4/datasets/tox-01/send/tumor.xpt }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0001/index.xml#old"><file-tag name="data-tabulation-dataset-legacy" info-type="us"/></doc-content>' }
  - name: eCTD 4.0, define.xml as a report
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-517]
    severity: error
    edits:
      - { in: 1/submissionunit.xml, replace: 'document_type_48', with: 'document_type_74' }
