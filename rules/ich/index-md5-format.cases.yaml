base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a line end
    fires: true
    at: 0002/index-md5.txt:1
    cites: [qa-48]
    severity: error
    edits:
      - { append: 0002/index-md5.txt, text: "\r\n" }
  - name: a byte-order mark
    fires: true
    edits:
      - { encode: 0002/index-md5.txt, as: utf-8-bom }
  - name: UTF-16
    fires: true
    edits:
      - { encode: 0002/index-md5.txt, as: utf-16le }
  - name: the output of md5sum
    fires: true
    edits:
      - { append: 0002/index-md5.txt, text: "  index.xml\n" }
  - name: no value, and no backbone to compare with
    fires: true
    also: [ich/index-file]
    edits:
      - { write: 0002/index-md5.txt, text: none }
      - { remove: 0002/index.xml }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a line end is only info
    base: eu
    profile: eu
    fires: true
    severity: info
    edits:
      - { append: 0002/index-md5.txt, text: "\r\n" }
  - name: EU, a file name after the value
    base: eu
    profile: eu
    fires: true
    cites: [eu-8.3]
    severity: error
    edits:
      - { append: 0002/index-md5.txt, text: "  index.xml" }
