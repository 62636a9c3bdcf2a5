base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a workbook outside m1-12
    fires: true
    at: 0002/m1/jp/patents.xlsx
    cites: [jp-m1-files]
    severity: warning
    edits:
      - { write: 0002/m1/jp/patents.xlsx }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="patents.xlsx"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a text file
    fires: true
    cites: [jp-m1-files, jp-4.6]
    edits:
      - { write: 0002/m1/jp/patents.txt }
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<doc-content xlink:href="patents.txt"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">new</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: the application form as a workbook
    fires: true
    cites: [jp-4.7.3]
    edits:
      - { remove: 0000/m1/jp/m1-02-01.pdf }
      - { write: 0000/m1/jp/m1-02-01.xlsx }
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], replace: m1-02-01.pdf, with: m1-02-01.xlsx }
