base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: one of two has none
    fires: true
    cites: [jp-m1-sequencenumber]
    severity: warning
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<property name="sequencenumber" info-type="jp-regional-m1-toc">02</property>', with: '' }
  - name: the same number twice
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<property name="sequencenumber" info-type="jp-regional-m1-toc">02</property>', with: '<property name="sequencenumber" info-type="jp-regional-m1-toc">01</property>' }
  - name: no number
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<property name="sequencenumber" info-type="jp-regional-m1-toc">02</property>', with: '<property name="sequencenumber" info-type="jp-regional-m1-toc">b</property>' }
  - name: a single document has one
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<title>目次</title>', insert: '<property name="sequencenumber" info-type="jp-regional-m1-toc">01</property>' }
  - name: two generic names without numbers
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<property name="generic-name" info-type="jp-regional-m1-admin">フィクスチュラニブ</property>', insert: '</doc-content><doc-content><property name="generic-name" info-type="jp-regional-m1-admin">見本酸</property>' }
  - name: renumbered in a later sequence
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<property name="sequencenumber" info-type="jp-regional-m1-toc">02</property>', with: '<property name="sequencenumber" info-type="jp-regional-m1-toc">03</property>' }
