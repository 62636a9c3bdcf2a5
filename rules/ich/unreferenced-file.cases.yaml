base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a file without a leaf
    fires: true
    at: 0000/m5/54-lit-ref/extra.pdf
    cites: [qa36-13]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/extra.pdf }
  - name: in Module 1
    fires: true
    edits:
      - { write: 0002/m1/eu/extra.pdf }
  - name: a thumbnail cache
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/Thumbs.db }
  - name: the regional backbone has no leaf
    fires: true
    at: 0002/m1/eu/eu-regional.xml
    edits:
      - { in: 0002/index.xml, pattern: '(?s)<m1-admin.*</m1-admin[^>]*>', with: '' }
  - name: a util folder in Module 1
    fires: false
    edits:
      - { write: 0002/m1/eu/util/notes.txt }
  - name: a malformed backbone
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { append: 0000/index.xml, text: "<" }
  - name: a malformed regional backbone
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { append: 0002/m1/eu/eu-regional.xml, text: "<" }
  - name: an exempt path
    fires: false
    params: { exempt: [extra] }
    edits:
      - { write: 0000/m5/54-lit-ref/extra.pdf }
  - name: Japan's cover letter
    fires: false
    base: jp
    profile: jp
  - name: another file in Japan's Module 1
    fires: true
    base: jp
    profile: jp
    edits:
      - { write: 0002/m1/jp/extra.pdf }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a file without a leaf
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.8]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/draft.pdf }
  - name: EU, a util folder in Module 1
    base: eu
    profile: eu
    fires: false
    edits:
      - { write: 0000/m1/eu/util/dtd/extra.dtd }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, a file without a leaf
    base: us
    profile: us
    fires: true
    cites: [fda-1306]
    severity: error
    edits:
      - { write: 0002/m2/extra.pdf }
  - name: US, the same in 2021
    base: us
    profile: us@2021
    fires: true
    cites: [fda-1306]
    severity: warning
    edits:
      - { write: 0002/m2/extra.pdf }
