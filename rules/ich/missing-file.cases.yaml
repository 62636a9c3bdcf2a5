base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the file is absent
    fires: true
    at: 0000/index.xml:10
    cites: [qa36-12]
    severity: error
    edits:
      - { remove: 0000/m2/25-clin-over/clinical-overview.pdf }
  - name: its folder is left empty
    fires: true
    edits:
      - { remove: 0000/m2/25-clin-over/clinical-overview.pdf }
      - { mkdir: 0000/m2/25-clin-over }
  - name: the case differs
    fires: true
    then:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/Reference-1.pdf }
  - name: the case of a folder differs
    fires: true
    then:
      - { move: 0000/m2/25-clin-over, to: 0000/m2/25-Clin-Over }
  - name: backslashes
    fires: true
    edits:
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5\54-lit-ref\reference-1.pdf' }
  - name: a trailing space
    fires: true
    edits:
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/reference-1.pdf ' }
  - name: a renamed file
    fires: true
    then:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/smith-2020.pdf }
  - name: a file of that name elsewhere
    fires: true
    edits:
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/reference-1.pdf' }
  - name: outside the sequences
    fires: true
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: '../reference-1.pdf' }
  - name: a later sequence
    fires: true
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: '../0001/m2/25-clin-over/clinical-overview.pdf' }
  - name: a later sequence that is absent
    fires: true
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: '../0007/m5/reference-1.pdf' }
  - name: a wrong path to the regional backbone
    fires: true
    edits:
      - { in: 0002/index.xml, replace: m1/eu/eu-regional.xml, with: m1/eu-regional.xml }
  - name: an earlier sequence
    fires: false
    edits:
      - { remove: 0001/m2 }
      - { in: 0001/index.xml, replace: '"m2/', with: '"../0000/m2/' }
  - name: an earlier sequence that is absent
    fires: false
    not_checked: true
    edits:
      - { remove: [0001/m2, "0000"] }
      - { in: 0001/index.xml, replace: '"m2/', with: '"../0000/m2/' }
  - name: another application
    fires: false
    not_checked: true
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: '../../h0001111/0000/m5/reference-1.pdf' }
  - name: a file that three backbones state
    fires: true
    base: jp
    profile: jp
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a missing file
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.6]
    severity: error
    then:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, a leaf without a file
    base: us
    profile: us
    fires: true
    cites: [fda-1323]
    severity: error
    then:
      - { remove: 0002/m2/25-clin-over/clinical-overview.pdf }
  - name: US, the same in 2021
    base: us
    profile: us@2021
    fires: true
    cites: [fda-1323]
    severity: warning
    then:
      - { remove: 0002/m2/25-clin-over/clinical-overview.pdf }
