base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: never optimised
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-23]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { linearized: false } }
  - name: changed afterwards
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 2 } }
      - { append: 0000/m5/54-lit-ref/reference-1.pdf, text: "% a later change\n%%EOF\n" }
  - name: signed
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { linearized: false, catalog: "/AcroForm << /Fields [@field] /SigFlags 3 >>", objects: { field: "<< /FT /Sig /T (Approval) /V << /Type /Sig /Filter /Adobe.PPKLite /ByteRange [0 1 2 3] /Contents <00> >> >>" } } }
  - name: under the Submission Formats
    fires: true
    base: eu
    profile: ich
    cites: [qa36-23, formats-2.16]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { linearized: false } }

  # The EU criteria
  - name: EU, a cover letter is exempt
    base: eu
    profile: eu
    fires: false
    edits:
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.pdf, pdf: { linearized: false } }
  - name: EU, a report
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP5]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { linearized: false } }
  - name: eCTD 4.0, not linearized
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-533]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { linearized: false } }
  - name: eCTD 4.0, a form is exempt
    base: v4
    profile: us
    fires: false
    edits:
      - { write: 2/m1/form-356h.pdf, pdf: { linearized: false, catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V (209876) >>] >>" } }
