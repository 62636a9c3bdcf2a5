base: eu
profile: eu
alone: true
cases:
  - name: forward slashes
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../54-lit-ref/reference-2.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: backslashes
    fires: true
    cites: [eu-16.BP10]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (..\\54-lit-ref\\reference-2.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a script
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /JavaScript /JS (app.openDoc) >>'] } }
