base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no checksum file
    fires: true
    cites: [eCTD4-060]
    severity: error
    edits:
      - { remove: 2/sha256.txt }
  - name: in upper case
    fires: true
    cites: [eCTD4-060]
    severity: error
    edits:
      - { move: 2/sha256.txt, to: 2/SHA256.txt }
  - name: a stale checksum
    fires: true
    cites: [eCTD4-062]
    severity: error
    edits:
      - { write: 2/sha256.txt, text: "{{sha256 ../1/submissionunit.xml}}" }
  - name: an MD5
    fires: true
    cites: [eCTD4-062]
    severity: error
    edits:
      - { write: 2/sha256.txt, text: "{{md5 submissionunit.xml}}" }
  - name: a space and a line end
    fires: false
    edits:
      - { append: 2/sha256.txt, text: " \r\n" }
  - name: in sha256sum's form
    fires: true
    cites: [eCTD4-062]
    severity: warning
    edits:
      - { append: 2/sha256.txt, text: "  submissionunit.xml" }
  - name: in UTF-16
    fires: true
    cites: [eCTD4-062]
    severity: warning
    edits:
      - { encode: 2/sha256.txt, as: utf-16le }
