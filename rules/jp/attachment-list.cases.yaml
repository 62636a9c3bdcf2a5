base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no workbook in any sequence
    fires: true
    cites: [jp-4.7.2]
    severity: error
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<doc-content[^>]*m1-12-02.*\n', with: '' }
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<property name="sequencenumber"[^>]*>0.</property>', with: '' }
      - { remove: 0000/m1/jp/m1-12-02.xlsx }
  - name: no PDF
    fires: true
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<doc-content[^>]*m1-12-01.*\n', with: '' }
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<property name="sequencenumber"[^>]*>0.</property>', with: '' }
      - { remove: 0000/m1/jp/m1-12-01.pdf }
  - name: an empty block
    fires: true
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<doc-content[^>]*m1-12-01.*\n', with: '' }
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '<doc-content[^>]*m1-12-02.*\n', with: '' }
      - { remove: [0000/m1/jp/m1-12-01.pdf, 0000/m1/jp/m1-12-02.xlsx] }
  - name: no block
    fires: true
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], pattern: '(?s)<content-block param="m1-12">.*?</content-block>', with: '' }
      - { remove: [0000/m1/jp/m1-12-01.pdf, 0000/m1/jp/m1-12-02.xlsx] }
  - name: the workbook is deleted
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-12-02.*', with: '<doc-content><title>資料</title><property name="sequencenumber" info-type="jp-regional-m1-toc">02</property><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0000/m1/jp/m1-12-02.xlsx</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a workbook that was not restated is one finding
    fires: false
    also: [jp/dropped-document]
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-12-02.*\n', with: '' }
