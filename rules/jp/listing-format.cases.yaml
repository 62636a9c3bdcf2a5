base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: Excel alone
    fires: true
    cites: [jp-4.7.1]
    severity: warning
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.xlsx] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.xlsx"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
  - name: Excel beside the PDF
    fires: false
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.pdf, 0002/m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.xlsx] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.pdf"><title>Added document</title></leaf><leaf ID="list-1" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.xlsx"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
  - name: a text file alone
    fires: true
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.csv] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/5-3-7-ae-lists/ae.csv"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
