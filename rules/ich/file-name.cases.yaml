base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a capital
    fires: true
    at: 0000/m5/54-lit-ref/Reference.pdf
    cites: [qa36-15]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/Reference.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/Reference.pdf' }
  - name: a space and an underscore
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/a b_c.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/a b_c.pdf' }
  - name: Japanese characters
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/文献.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/文献.pdf' }
  - name: two dots
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/reference.v2.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/reference.v2.pdf' }
  - name: no extension
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/reference' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/reference' }
  - name: 64 characters
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 60 a}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 60 a}}.pdf' }
  - name: 65 characters
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 61 a}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 61 a}}.pdf' }
  - name: an underscore where it is allowed
    fires: false
    params: { forbidden: "[^a-z0-9_-]" }
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/a_b.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/a_b.pdf' }
  - name: a replacement with a new name
    fires: false
    edits:
      - { move: 0001/m2/25-clin-over/clinical-overview.pdf, to: 0001/m2/25-clin-over/revised.pdf }
      - { in: 0001/index.xml, replace: clinical-overview.pdf, with: revised.pdf }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, 65 characters
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.4]
    severity: error
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: "0000/m5/54-lit-ref/{{repeat 61 a}}.pdf" }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: '{{repeat 61 a}}.pdf' }
  - name: EU, an underscore
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.6, eu-11.4]
    severity: error
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/reference_1.pdf }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'reference_1.pdf' }
