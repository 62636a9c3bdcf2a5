base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: printing and copying are denied
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-21, jp-9.2]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [print, copy] } } }
  - name: only editing is denied
    fires: true
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [modify, assemble] } } }
  - name: nothing is denied
    fires: true
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [] } } }
  - name: the Submission Formats need copying
    fires: true
    base: eu
    profile: ich
    cites: [qa36-21, formats-2.17]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [copy] } } }
  - name: the Submission Formats tolerate limits on editing
    fires: true
    base: eu
    profile: ich
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [modify] } } }
  - name: a tolerated operation is not named
    fires: true
    params: { tolerated: [assemble] }
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "", deny: [modify, assemble] } } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, changes are denied
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.3]
    severity: error
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { encrypt: { deny: [modify] } } }
  - name: EU, literature is exempt
    base: eu
    profile: eu
    fires: true
    severity: info
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { deny: [print] } } }
  - name: EU, a cover letter that cannot be printed
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.4]
    severity: error
    edits:
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.pdf, pdf: { encrypt: { deny: [print] } } }
  - name: EU, a cover letter that cannot be changed
    base: eu
    profile: eu
    fires: true
    severity: info
    edits:
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.pdf, pdf: { encrypt: { deny: [modify] } } }
  - name: eCTD 4.0, printing is denied
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-531]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { encrypt: { password: "", deny: [print, copy] } } }
