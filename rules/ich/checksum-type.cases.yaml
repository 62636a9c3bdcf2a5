base: eu
profile: ich
alone: true
cases:
  - name: SHA-1
    fires: true
    at: 0001/index.xml:6
    cites: [spec6-checksum-type]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"md5"', with: '"sha1"' }
  - name: upper case
    fires: false
    edits:
      - { in: 0001/index.xml, replace: '"md5"', with: '"MD5"', all: true }
  - name: empty
    fires: true
    cites: [qa-49]
    edits:
      - { in: 0001/index.xml, replace: '"md5"', with: '""' }
  - name: in Japan's Module 1, reported once
    base: jp
    profile: jp
    fires: true
    at: 0000/m1/jp/jp-regional-index.xml
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], replace: '>md5<', with: '>sha256<' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, md4
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.1]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: '"overview" operation="new" checksum-type="md5"', with: '"overview" operation="new" checksum-type="md4"' }
