base: eu
profile: ich@1.12
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 1.5 under Q&A 40
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa-40]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "1.5" } }
  - name: 1.3 is too old
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "1.3" } }
  - name: the catalog raises the version
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: /Version /1.6 } }
  - name: the catalog raises 1.3 to 1.4
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "1.3", catalog: /Version /1.4 } }
  - name: 1.7 under Q&A 71
    fires: false
    profile: ich
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "1.7" } }
  - name: 2.0 under Q&A 71
    fires: true
    profile: ich
    cites: [qa-71, formats-2.2]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { version: "2.0" } }

  # The EU criteria
  - name: EU, PDF 1.7
    base: eu
    profile: eu
    fires: false
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { version: "1.7" } }
  - name: EU, PDF 1.3
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.1]
    severity: error
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { version: "1.3" } }
  - name: EU, PDF 2.0
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP1]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { version: "2.0" } }
  - name: eCTD 4.0, PDF 2.0
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-532]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { version: "2.0" } }
