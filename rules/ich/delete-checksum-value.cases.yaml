base: eu
profile: ich
alone: true
cases:
  - name: the deleted file's checksum
    fires: true
    at: 0002/index.xml:10
    cites: [qa-21, qa-49]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'checksum=""', with: 'checksum="0123456789abcdef0123456789abcdef"' }
  - name: the base passes
    fires: false
  - name: in Japan's Module 1
    base: jp
    profile: jp
    fires: true
    at: 0002/m1/jp/jp-regional-index.xml
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content xlink:href="[^"]*m1-13-03-01.pdf">.*', with: '<doc-content><title>照会事項回答</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc">0123456789abcdef0123456789abcdef</property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
