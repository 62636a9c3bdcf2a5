base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a script that runs on opening
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-plug-ins, jp-gateway]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/OpenAction << /S /JavaScript /JS (print) >>" } }
  - name: scripts in two places are one finding
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/OpenAction << /S /JavaScript /JS (print) >>", page: "/AA << /O << /S /JavaScript /JS (print) >> >>" } }
  - name: a script behind a link
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /Link /A << /S /JavaScript /JS (print) >>"] } }
  - name: a form in Module 1
    fires: true
    edits:
      - { write: 0000/m1/jp/m1-02-01.pdf, pdf: { catalog: "/OpenAction << /S /JavaScript /JS (print) >> /AcroForm << /Fields [<< /FT /Tx /T (Applicant) >>] >>" } }
  - name: a video
    fires: true
    base: eu
    profile: ich
    cites: [spec7-plug-ins, formats-2.1]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /Movie /Movie << /F (dosing.mp4) >>"] } }
  - name: a 3D model
    fires: true
    base: eu
    profile: ich
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ["/Subtype /3D"] } }
  - name: a portfolio
    fires: true
    base: eu
    profile: ich
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/Collection << /View /D >> /Names << /EmbeddedFiles << /Names [(data.xlsx) << /Type /Filespec /F (data.xlsx) /EF << /F @data >> >>] >> >>", streams: { data: { dict: /Type /EmbeddedFile, data: results } } } }
