base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: no dm.xpt
    fires: true
    cites: [fda-1736]
    severity: error
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
  - name: no define.xml for ADaM
    fires: true
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#adam-define">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="adam-define" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/adam/define.xml }
  - name: ts.xpt alone
    fires: true
    severity: warning
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-define">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-define" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/define.xml }
  - name: a later sequence deletes adsl.xpt
    fires: true
    sequence: "0002"
    edits:
      - { in: 0002/index.xml, before: '</ectd:ectd>', insert: "<m5-clinical-study-reports>\n<m5-3-clinical-study-reports>\n<m5-3-5-reports-of-efficacy-and-safety-studies indication=\"asthma\">\n<m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>\n<leaf ID=\"gone\" operation=\"delete\" modified-file=\"../0001/index.xml#adsl\" checksum-type=\"\" checksum=\"\"><title>Document</title></leaf>\n</m5-3-5-1-study-reports-of-controlled-clinical-studies-pertinent-to-the-claimed-indication>\n</m5-3-5-reports-of-efficacy-and-safety-studies>\n</m5-3-clinical-study-reports>\n</m5-clinical-study-reports>\n" }
  - name: nonclinical in an NDA, started on 2016-12-17
    fires: false
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2016-12-17", ""]] }
  - name: nonclinical in an NDA, started on 2016-12-18
    fires: true
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2016-12-18", ""]] }
  - name: clinical in an NDA, started on 2016-12-17
    fires: false
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#adsl">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="adsl" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/adam/adsl.xpt }
      - { write: 0001/m5/datasets/study-101/sdtm/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [STUDY-101, SSTDTC, "2016-12-17", ""]] }
  - name: clinical in an NDA, started on 2016-12-18
    fires: true
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#adsl">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="adsl" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/adam/adsl.xpt }
      - { write: 0001/m5/datasets/study-101/sdtm/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [STUDY-101, SSTDTC, "2016-12-18", ""]] }
  - name: nonclinical in an IND, started on 2017-12-17
    fires: false
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaat1', with: 'fdaat4' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaft2', with: 'fdaft1' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'form-356h', with: 'form-1571' }
      - { move: 0001/m1/us/form-356h.pdf, to: 0001/m1/us/form-1571.pdf }
      - { move: 0002/m1/us/form-356h.pdf, to: 0002/m1/us/form-1571.pdf }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2017-12-17", ""]] }
  - name: nonclinical in an IND, started on 2017-12-18
    fires: true
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaat1', with: 'fdaat4' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaft2', with: 'fdaft1' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'form-356h', with: 'form-1571' }
      - { move: 0001/m1/us/form-356h.pdf, to: 0001/m1/us/form-1571.pdf }
      - { move: 0002/m1/us/form-356h.pdf, to: 0002/m1/us/form-1571.pdf }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2017-12-18", ""]] }
  - name: nonclinical at CBER, started on 2023-03-15
    fires: false
    params: { center: CBER }
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2023-03-15", ""]] }
  - name: nonclinical at CBER, started on 2023-03-16
    fires: true
    params: { center: CBER }
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2023-03-16", ""]] }
  - name: nonclinical at CBER in 2021
    profile: us@2021
    fires: false
    params: { center: CBER }
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-dm" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/dm.xpt }
  - name: eCTD 4.0, no dm.xpt
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-518]
    severity: error
    edits:
      - { remove: 1/m5/535-eff-safe/study-101/dm.xpt }
      - { in: 1/submissionunit.xml, pattern: '(?s)<component><priorityNumber value="[0-9]+"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000008".*?</component>', with: '' }
      - { in: 1/submissionunit.xml, pattern: '(?s)<component><document><id root="d0000000-0000-4000-8000-000000000008".*?</component>', with: '' }
