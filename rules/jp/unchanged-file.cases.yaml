base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an unchanged file is stored again
    fires: true
    at: 0002/m5/54-lit-ref/reference-1.pdf
    cites: [jp-8.2-changed-only]
    severity: warning
    edits:
      - { copy: 0000/m5/54-lit-ref/reference-1.pdf, to: 0002/m5/54-lit-ref/reference-1.pdf }
      - { in: 0002/index.xml, replace: ../0000/m5/54-lit-ref/reference-1.pdf, with: m5/54-lit-ref/reference-1.pdf }
  - name: a replacement has the same bytes
    fires: true
    edits:
      - { copy: 0000/m5/54-lit-ref/reference-1.pdf, to: 0002/m5/54-lit-ref/reference-1.pdf }
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*', with: '<leaf ID="ref-1b" operation="replace" modified-file="../0000/index.xml#ref-1" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/reference-1.pdf"><title>Added document</title></leaf>' }
  - name: a deleted document is submitted anew
    fires: false
    edits:
      - { copy: '0002', to: '0003' }
      - { in: 0003/index.xml, replace: 'ID="m1-0002" operation="replace" modified-file="../0001/index.xml#m1-0001"', with: 'ID="m1-0003" operation="replace" modified-file="../0002/index.xml#m1-0002"' }
      - { in: 0003/m1/jp/jp-regional-index.xml, replace: '-0002<', with: '-0003<' }
      - { write: 0003/m1/jp/cover.pdf, says: "Receipt number: 250401001\nSequence number: 0003\nMD5: {{md5 ../../index.xml}}" }
      - { copy: 0000/m5/54-lit-ref/reference-2.pdf, to: 0003/m5/54-lit-ref/reference-2.pdf }
      - { in: 0003/index.xml, pattern: '<leaf ID="ref-2-delete".*', with: '<leaf ID="ref-2b" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/reference-2.pdf"><title>Added document</title></leaf>' }
  - name: an identical PDF whose links must reach a replaced file
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, links: [../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf] }
      - { copy: 0000/m5/54-lit-ref/reference-1.pdf, to: 0002/m5/54-lit-ref/reference-1.pdf }
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*', with: '<leaf ID="ref-1b" operation="replace" modified-file="../0000/index.xml#ref-1" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/reference-1.pdf"><title>Revised document</title></leaf>' }
      - { in: 0002/index.xml, pattern: '<leaf ID="tox".*', with: '<leaf ID="tox-2" operation="replace" modified-file="../0000/index.xml#tox" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf"><title>Revised document</title></leaf>' }
      - { write: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf }
  - name: an identical PDF whose links had no need to change
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, links: [../../../0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf] }
      - { copy: 0000/m5/54-lit-ref/reference-1.pdf, to: 0002/m5/54-lit-ref/reference-1.pdf }
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*', with: '<leaf ID="ref-1b" operation="replace" modified-file="../0000/index.xml#ref-1" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/reference-1.pdf"><title>Revised document</title></leaf>' }
