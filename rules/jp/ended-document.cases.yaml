base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a replaced document comes back
    fires: true
    at: '0002/index.xml:9'
    cites: [jp-8.2-cumulative]
    severity: error
    edits:
      - { in: 0002/index.xml, after: '<m2-5-clinical-overview>', insert: '<leaf ID="overview" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m2/25-clin-over/clinical-overview.pdf"><title>Clinical Overview</title></leaf>' }
  - name: it stays beside its replacement from then on
    fires: true
    at: '0001/index.xml:9'
    edits:
      - { in: [0001/index.xml, 0002/index.xml], after: '<m2-5-clinical-overview>', insert: '<leaf ID="overview" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m2/25-clin-over/clinical-overview.pdf"><title>Clinical Overview</title></leaf>' }
  - name: a deleted document comes back
    fires: true
    edits:
      - { copy: '0002', to: '0003' }
      - { in: 0003/index.xml, replace: 'ID="m1-0002" operation="replace" modified-file="../0001/index.xml#m1-0001"', with: 'ID="m1-0003" operation="replace" modified-file="../0002/index.xml#m1-0002"' }
      - { in: 0003/m1/jp/jp-regional-index.xml, replace: '-0002<', with: '-0003<' }
      - { write: 0003/m1/jp/cover.pdf, says: "Receipt number: 250401001\nSequence number: 0003\nMD5: {{md5 ../../index.xml}}" }
      - { in: 0003/index.xml, pattern: '<leaf ID="ref-2-delete".*', with: '<leaf ID="ref-2" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m5/54-lit-ref/reference-2.pdf"><title>Reference 2</title></leaf>' }
  - name: a new replace goes back to the first file
    fires: false
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="overview-2".*', with: '<leaf ID="overview-3" operation="replace" modified-file="../0001/index.xml#overview-2" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m2/25-clin-over/clinical-overview.pdf"><title>Added document</title></leaf>' }
