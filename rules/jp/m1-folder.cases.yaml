base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a file directly in m1
    fires: true
    at: 0002/m1/patents.pdf
    cites: [jp-m1-files]
    severity: warning
    edits:
      - { write: 0002/m1/patents.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="../patents.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a subfolder
    fires: false
    edits:
      - { write: 0002/m1/jp/m1-04/patents.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="m1-04/patents.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
