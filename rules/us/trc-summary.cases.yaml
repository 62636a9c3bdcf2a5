base: us
profile: us
alone: true
cases:
  - name: a ts.xpt of an earlier sequence is enough
    fires: false
    sequence: "0002"
  - name: no ts.xpt, in two sequences
    fires: true
    cites: [fda-1734]
    severity: error
    edits:
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-ts">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-ts" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/ts.xpt }
  - name: ts_xpt.xpt
    fires: true
    cites: [fda-1734]
    severity: error
    edits:
      - { move: 0001/m4/datasets/tox-01/send/ts.xpt, to: 0001/m4/datasets/tox-01/send/ts_xpt.xpt }
      - { in: 0001/index.xml, replace: 'send/ts.xpt', with: 'send/ts_xpt.xpt' }
  - name: the summary of another study
    fires: true
    cites: [fda-1738]
    severity: warning
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-02, STSTDTC, "2023-05-08", ""]] }
  - name: the same in 2021
    profile: us@2021
    fires: true
    cites: [fda-1734]
    severity: error
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-02, STSTDTC, "2023-05-08", ""]] }
  - name: the study-id in SPREFID, and a time
    fires: false
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [X1, STSTDTC, "2023-05-08T08:00", ""], [X1, SPREFID, TOX-01, ""]] }
  - name: a year and a month
    fires: true
    cites: [fda-1734]
    severity: error
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "2023-05", ""]] }
  - name: the parameter of clinical studies
    fires: true
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, SSTDTC, "2023-05-08", ""]] }
  - name: no date, and NA
    fires: false
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "", "NA"]] }
  - name: no date, and UNK
    fires: true
    severity: warning
    edits:
      - { write: 0001/m4/datasets/tox-01/send/ts.xpt, rows: [[STUDYID, TSPARMCD, TSVAL, TSVALNF], [TOX-01, STSTDTC, "", "UNK"]] }
  - name: version 8
    fires: true
    cites: [fda-1734]
    severity: error
    edits:
      - { in: 0001/m4/datasets/tox-01/send/ts.xpt, replace: 'LIBRARY ', with: 'LIBV8   ' }
  - name: a clinical report without data
    fires: false
    edits:
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#ts">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="ts" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/sdtm/ts.xpt }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#dm">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="dm" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/sdtm/dm.xpt }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#define">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="define" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/sdtm/define.xml }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#adsl">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="adsl" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/adam/adsl.xpt }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#adam-define">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="adam-define" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/adam/define.xml }
  - name: a clinical study in an IND
    fires: false
    edits:
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaat1', with: 'fdaat4' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaft2', with: 'fdaft1' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'form-356h', with: 'form-1571' }
      - { move: 0001/m1/us/form-356h.pdf, to: 0001/m1/us/form-1571.pdf }
      - { move: 0002/m1/us/form-356h.pdf, to: 0002/m1/us/form-1571.pdf }
      - { in: 0001/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/stf-study-101.xml, pattern: '<doc-content[^>]*#ts">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="ts" .*\n', with: '' }
      - { remove: 0001/m5/datasets/study-101/sdtm/ts.xpt }
  - name: an IND that is not commercial
    fires: false
    params: { commercial_ind: false }
    edits:
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaat1', with: 'fdaat4' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'fdaft2', with: 'fdaft1' }
      - { in: [0001/m1/us/us-regional.xml, 0002/m1/us/us-regional.xml], replace: 'form-356h', with: 'form-1571' }
      - { move: 0001/m1/us/form-356h.pdf, to: 0001/m1/us/form-1571.pdf }
      - { move: 0002/m1/us/form-356h.pdf, to: 0002/m1/us/form-1571.pdf }
      - { in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, pattern: '<doc-content[^>]*#tox-ts">.*\n', with: '' }
      - { in: 0001/index.xml, pattern: '<leaf ID="tox-ts" .*\n', with: '' }
      - { remove: 0001/m4/datasets/tox-01/send/ts.xpt }
  - name: the first sequence is absent
    fires: false
    not_checked: true
    then:
      - { remove: "0001" }
  - name: eCTD 4.0, no ts.xpt
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-516]
    severity: error
    edits:
      - { remove: 1/m5/535-eff-safe/study-101/ts.xpt }
      - { in: 1/submissionunit.xml, pattern: '(?s)<component><priorityNumber value="[0-9]+"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000007".*?</component>', with: '' }
      - { in: 1/submissionunit.xml, pattern: '(?s)<component><document><id root="d0000000-0000-4000-8000-000000000007".*?</component>', with: '' }
  - name: eCTD 4.0, another study id
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-554]
    severity: warning
    edits:
      - { in: 1/submissionunit.xml, replace: 'STUDY-101_$', with: 'STUDY-102_$' }
  - name: eCTD 4.0, a study that began in 3.2.2
    base: v4-continued
    profile: us
    fires: false
    not_checked: false
