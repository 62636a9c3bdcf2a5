base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a linked report is replaced
    fires: true
    at: 0002/index.xml:43
    cites: [jp-8.2-links]
    severity: error
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
  - name: only the replacing sequence is checked
    fires: true
    sequence: "0002"
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
  - name: only an earlier sequence is checked
    fires: false
    sequence: "0001"
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
  - name: the overview is resubmitted
    fires: false
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
      - { in: 0002/index.xml, pattern: '<leaf ID="overview-2".*', with: '<leaf ID="overview-3" operation="replace" modified-file="../0001/index.xml#overview-2" checksum-type="md5" checksum="{{md5}}" xlink:href="m2/25-clin-over/clinical-overview.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf, says: Third version, links: [../../m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf] }
  - name: the resubmitted overview keeps the old link
    fires: true
    at: 0002/m2/25-clin-over/clinical-overview.pdf
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
      - { in: 0002/index.xml, pattern: '<leaf ID="overview-2".*', with: '<leaf ID="overview-3" operation="replace" modified-file="../0001/index.xml#overview-2" checksum-type="md5" checksum="{{md5}}" xlink:href="m2/25-clin-over/clinical-overview.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf, says: Third version, links: [../../../0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf] }
  - name: a new bookmark leads to a replaced document
    fires: true
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*', with: '<leaf ID="ref-1b" operation="replace" modified-file="../0000/index.xml#ref-1" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/reference-1.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../../0000/m2/25-clin-over/clinical-overview.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: two links to a deleted file
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (reference-2.pdf) /D [0 /XYZ null null null] >>', '/Subtype /Link /A << /S /GoToR /F (reference-2.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a bookmark to a deleted file
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (reference-2.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: a bookmark to a replaced file
    fires: true
    at: 0001/index.xml
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m2/25-clin-over/clinical-overview.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: another current leaf names the file
    fires: false
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="study".*', with: '<leaf ID="study-2" operation="replace" modified-file="../0000/index.xml#study" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }
      - { in: 0002/index.xml, before: '<leaf ID="ref-1"', insert: '<leaf ID="ref-3" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf"><title>Study 101</title></leaf>' }
