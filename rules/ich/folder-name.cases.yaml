base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a folder with two files
    fires: true
    at: 0000/m5/54_Lit
    cites: [qa36-15]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref, to: 0000/m5/54_Lit }
      - { in: 0000/index.xml, replace: 54-lit-ref, with: 54_Lit, all: true }
  - name: a dot
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/v1.0/a.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/v1.0/a.pdf' }
  - name: 64 characters, in an extra subfolder
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 64 a}}/a.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 64 a}}/a.pdf' }
  - name: 65 characters
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 65 a}}/a.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 65 a}}/a.pdf' }
  - name: a name that differs from the attributes and from the last sequence
    fires: false
    edits:
      - { move: 0001/m3/32-body-data/32s-drug-sub/fixturanib-north, to: 0001/m3/32-body-data/32s-drug-sub/api }
      - { in: 0001/index.xml, replace: fixturanib-north, with: api }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, 65 characters
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.5]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: "0000/m5/54-lit-ref/{{repeat 65 a}}/reference-1.pdf" }
      - { in: 0000/index.xml, replace: 'm5/54-lit-ref/reference-1.pdf', with: 'm5/54-lit-ref/{{repeat 65 a}}/reference-1.pdf' }
  - name: EU, a capital
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.7]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/Trials/reference-1.pdf }
      - { in: 0000/index.xml, replace: 'm5/54-lit-ref/reference-1.pdf', with: 'm5/54-lit-ref/Trials/reference-1.pdf' }
