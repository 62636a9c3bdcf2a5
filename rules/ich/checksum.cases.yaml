base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a changed file
    fires: true
    at: 0000/index.xml:10
    cites: [qa36-11]
    severity: error
    then:
      - { write: 0000/m2/25-clin-over/clinical-overview.pdf, says: Changed }
  - name: a changed file of Module 1
    fires: true
    at: 0002/m1/eu/eu-regional.xml:23
    then:
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.pdf, says: Changed }
  - name: upper-case digits
    fires: false
    edits:
      - { in: 0000/index.xml, replace: "{{md5}}", with: "{{MD5}}", all: true }
  - name: converted line ends
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/data.txt, text: "a\nb\n" }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/data.txt' }
    then:
      - { line_ends: 0000/m5/54-lit-ref/data.txt, as: crlf }
  - name: an empty value
    fires: true
    cites: [qa36-11, qa-49]
    edits:
      - { in: 0002/index.xml, replace: "{{md5}}", with: "" }
  - name: a SHA-256
    fires: true
    edits:
      - { in: 0002/index.xml, replace: "{{md5}}", with: "{{repeat 64 a}}" }
  - name: a digit is lost
    fires: true
    edits:
      - { in: 0002/index.xml, replace: "{{md5}}", with: "{{repeat 31 a}}" }
  - name: another algorithm is declared
    fires: false
    not_checked: true
    also: [ich/checksum-type]
    edits:
      - { in: 0002/index.xml, replace: '"md5" checksum="{{md5}}"', with: '"sha1" checksum="{{repeat 40 a}}"' }
  - name: a malformed regional backbone
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { in: 0002/index.xml, replace: "{{md5}}", with: "{{repeat 32 a}}" }
      - { append: 0002/m1/eu/eu-regional.xml, text: "<" }
  - name: a changed file that three backbones state
    fires: true
    base: jp
    profile: jp
    then:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, says: Changed }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a changed file
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.2]
    severity: error
    then:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, says: Changed }
