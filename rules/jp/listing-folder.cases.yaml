base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an unknown folder
    fires: true
    at: 0002/m5/53-clin-stud-rep/537-crf-ipl/adverse-events
    cites: [jp-5.1.2.1]
    severity: warning
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/adverse-events/ae.pdf] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/adverse-events/ae.pdf"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
  - name: no folder
    fires: true
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/ae.pdf] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/ae.pdf"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
  - name: a subfolder of a known folder
    fires: false
    edits:
      - { write: [0002/m5/53-clin-stud-rep/537-crf-ipl/5-3-7-lab-figs/study-101/figures.pdf] }
      - { in: 0002/index.xml, before: '</m5-3-clinical-study-reports>', insert: '<m5-3-7-case-report-forms-and-individual-patient-listings><leaf ID="list-0" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/537-crf-ipl/5-3-7-lab-figs/study-101/figures.pdf"><title>Added document</title></leaf></m5-3-7-case-report-forms-and-individual-patient-listings>' }
