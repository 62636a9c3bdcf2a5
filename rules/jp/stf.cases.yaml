base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an STF by its name
    fires: true
    at: 0002/m5/54-lit-ref/stf-101.xml
    cites: [jp-10]
    severity: error
    edits:
      - { write: 0002/m5/54-lit-ref/stf-101.xml, text: '<ectd:study xmlns:ectd="http://www.ich.org/ectd"/>' }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/stf-101.xml"><title>Added document</title></leaf>' }
  - name: an STF by its root element
    fires: true
    edits:
      - { write: 0002/m5/54-lit-ref/tags.xml, text: '<ectd:study xmlns:ectd="http://www.ich.org/ectd"/>' }
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="added" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m5/54-lit-ref/tags.xml"><title>Added document</title></leaf>' }
  - name: an STF without a leaf
    fires: true
    edits:
      - { write: 0002/m5/stf-101.xml, text: '<ectd:study xmlns:ectd="http://www.ich.org/ectd"/>' }
