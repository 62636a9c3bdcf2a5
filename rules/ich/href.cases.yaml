base: eu
profile: ich
alone: true
cases:
  - name: a new leaf with no href
    fires: true
    at: 0000/index.xml:47
    cites: [qa36-4]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: ' xlink:href="m5/54-lit-ref/reference-1.pdf"', with: '' }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
  - name: a delete leaf needs none
    fires: false
  - name: an empty href
    fires: true
    edits:
      - { in: 0000/index.xml, replace: ' xlink:href="m5/54-lit-ref/reference-1.pdf"', with: ' xlink:href=""' }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
  - name: two leaves name one file, in an earlier sequence
    fires: false
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<leaf ID="again" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="../0000/m5/54-lit-ref/reference-1.pdf"><title>Further Document</title></leaf>' }
  - name: a deleted Module 1 document without its href
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content xlink:href="[^"]*m1-13-03-01.pdf">.*', with: '<doc-content><title>照会事項回答</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
