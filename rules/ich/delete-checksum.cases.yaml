base: eu
profile: ich
alone: true
cases:
  - name: md5 outside Japan
    fires: true
    at: 0002/index.xml:10
    cites: [qa-49]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'checksum-type=""', with: 'checksum-type="md5"' }
  - name: empty outside Japan
    fires: false
  - name: empty in Japan
    base: jp
    profile: jp
    fires: true
    cites: [qa-49, jp-8.3]
    edits:
      - { in: 0002/index.xml, replace: 'checksum-type="md5" checksum=""', with: 'checksum-type="" checksum=""' }
  - name: upper case in Japan
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '"md5" checksum=""', with: '"MD5" checksum=""' }
  - name: empty in Japan's Module 1
    base: jp
    profile: jp
    fires: true
    at: 0002/m1/jp/jp-regional-index.xml
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content xlink:href="[^"]*m1-13-03-01.pdf">.*', with: '<doc-content><title>照会事項回答</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc"></property></doc-content>' }
  - name: an absent attribute breaks the DTD
    fires: false
    also: [ich/valid]
    edits:
      - { in: 0002/index.xml, replace: ' checksum-type=""', with: '' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a delete leaf with MD5
    base: eu
    profile: eu
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'checksum-type=""', with: 'checksum-type="MD5"' }
  - name: EU, a delete leaf with sha1
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.1]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'checksum-type=""', with: 'checksum-type="sha1"' }
