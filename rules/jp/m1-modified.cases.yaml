base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a replace without modified
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:16'
    cites: [jp-m1-modified]
    severity: error
    edits:
      - { write: 0002/m1/jp/m1-01-01.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content xlink:href="m1-01-01.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">replace</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a value that leads nowhere
    fires: true
    severity: warning
    edits:
      - { write: 0002/m1/jp/m1-01-01.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content xlink:href="m1-01-01.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">replace</property><property name="modified" info-type="jp-regional-m1-toc">m1-01</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a replace that names the earlier file
    fires: false
    edits:
      - { write: 0002/m1/jp/m1-01-01.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content xlink:href="m1-01-01.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">replace</property><property name="modified" info-type="jp-regional-m1-toc">../../../0000/m1/jp/m1-01-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a delete without href
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0000/m1/jp/m1-01-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: a delete with an empty href
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content xlink:href=""><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0000/m1/jp/m1-01-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
  - name: an earlier sequence that is absent
    fires: false
    not_checked: true
    also: [ich/sequence-gap]
    edits:
      - { write: 0002/m1/jp/m1-01-01.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*', with: '<doc-content xlink:href="m1-01-01.pdf"><title>資料</title><property name="operation" info-type="jp-regional-m1-toc">replace</property><property name="modified" info-type="jp-regional-m1-toc">../../../0000/m1/jp/m1-01-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc">{{md5}}</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
      - { remove: '0000' }
