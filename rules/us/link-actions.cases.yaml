base: us
profile: us
alone: true
cases:
  - name: one action
    fires: false
    edits:
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf, pdf: { annotations: ["/Subtype /Link /A << /S /GoTo /D [@page1 /XYZ null null null] >>"] } }
  - name: two actions
    fires: true
    cites: [us-pdf]
    severity: warning
    edits:
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf, pdf: { annotations: ["/Subtype /Link /A << /S /GoTo /D [@page1 /XYZ null null null] /Next << /S /GoTo /D [@page1 /XYZ null null null] >> >>"] } }
