base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no operation
    fires: true
    cites: [jp-m1-properties]
    severity: error
    edits:
      - { write: 0002/m1/jp/patents.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="patents.pdf"><title>資料</title><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: no checksum
    fires: true
    edits:
      - { write: 0002/m1/jp/patents.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="patents.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: no checksum-type in a restated document
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<property name="checksum-type" info-type="jp-regional-m1-toc">md5</property>', with: '' }
  - name: an unknown operation
    fires: true
    edits:
      - { write: 0002/m1/jp/patents.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="patents.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">add</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: two operations
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<property name="operation" info-type="jp-regional-m1-toc">new</property>', insert: '<property name="operation" info-type="jp-regional-m1-toc">replace</property>' }
  - name: another order
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '(<property name="operation".*?</property>)(.*)</doc-content>', with: '${2}${1}</doc-content>' }
