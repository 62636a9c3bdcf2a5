base: eu
profile: ich
alone: true
cases:
  - name: it names the deleted file
    fires: true
    at: 0002/index.xml:10
    cites: [qa-49]
    severity: error
    edits:
      - { in: 0002/index.xml, after: 'checksum=""', insert: ' xlink:href="../0000/m5/54-lit-ref/reference-2.pdf"' }
  - name: the base passes
    fires: false
  - name: an empty attribute
    fires: true
    severity: info
    edits:
      - { in: 0002/index.xml, after: 'checksum=""', insert: ' xlink:href=""' }
  - name: Japan's Module 1 may keep it
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content xlink:href="[^"]*m1-13-03-01.pdf">.*', with: '<doc-content xlink:href="../../../0001/m1/jp/m1-13-03-01.pdf"><title>照会事項回答</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a delete leaf with a file
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.5]
    severity: error
    edits:
      - { in: 0002/index.xml, after: 'checksum=""', insert: ' xlink:href="../0000/m5/54-lit-ref/reference-1.pdf"' }
