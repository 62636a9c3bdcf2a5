base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a Type 3 font
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-fonts]
    severity: warning
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /Type3 /CharProcs << >> >>' }
  - name: under the Submission Formats
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.4]
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /Type3 /CharProcs << >> >>' }
  - name: a TrueType font
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /Calibri /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
