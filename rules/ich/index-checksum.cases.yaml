base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: another value
    fires: true
    at: 0002/index-md5.txt:1
    cites: [qa36-11]
    severity: error
    edits:
      - { write: 0002/index-md5.txt, text: "{{repeat 32 a}}" }
  - name: upper-case digits
    fires: false
    edits:
      - { write: 0002/index-md5.txt, text: "{{MD5 index.xml}}" }
  - name: an empty file
    fires: true
    cites: [qa36-11, qa-48]
    edits:
      - { write: 0002/index-md5.txt, text: "" }
  - name: a line end is not a wrong value
    fires: false
    also: [ich/index-md5-format]
    edits:
      - { append: 0002/index-md5.txt, text: "\n" }
  - name: a malformed backbone
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { write: 0002/index-md5.txt, text: "{{repeat 32 a}}" }
      - { append: 0002/index.xml, text: "<" }
  - name: converted line ends
    fires: true
    also: [ich/checksum]
    edits:
      - { copy: 0002/index.xml, to: 0002/util/original.xml }
      - { write: 0002/index-md5.txt, text: "{{md5 util/original.xml}}" }
      - { in: [0002/index.xml, 0002/util/original.xml], replace: "{{md5}}", with: "{{repeat 32 a}}" }
      - { line_ends: 0002/index.xml, as: crlf }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, another value
    base: eu
    profile: eu
    fires: true
    cites: [eu-8.3]
    severity: error
    edits:
      - { write: 0002/index-md5.txt, text: 0123456789abcdef0123456789abcdef }
