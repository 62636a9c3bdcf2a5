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
  - name: eCTD 4.0, a bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-541]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoTo /D [@page1 /XYZ null null null] /Next << /S /GoTo /D [@page1 /XYZ null null null] >> >>' }] } }
  - name: eCTD 4.0, a link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-549]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoTo /D [@page1 /XYZ null null null] /Next << /S /GoTo /D [@page1 /XYZ null null null] >> >>'] } }
