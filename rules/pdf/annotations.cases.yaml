base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a note and a highlight are one finding
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.1]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /Text /Contents (Check this)", "/Subtype /Highlight"] } }
  - name: an annotated CRF, known by its title
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /FreeText /Contents (AETERM)"] } }
      - { in: 0000/index.xml, replace: Reference 1, with: Annotated Case Report Form }
  - name: an annotated CRF, known by its name
    fires: false
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/acrf.pdf, pdf: { annotations: ["/Subtype /FreeText /Contents (AETERM)"] } }
      - { in: 0000/index.xml, replace: reference-1.pdf, with: acrf.pdf }
  - name: a form field
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /Widget /FT /Tx /T (Name)"] } }
  - name: Appendix 7 says nothing of annotations
    fires: false
    profile: ich@1.18
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /FreeText /Contents (AETERM)"] } }
  - name: eCTD 4.0, a note
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-536]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ["/Subtype /Text /Contents (Check this)"] } }
