base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: two fonts are one finding
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-fonts, jp-4.2.1]
    severity: warning
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /Calibri >>', F3: '<< /Type /Font /Subtype /TrueType /BaseFont /ArialNarrow >>' }
  - name: standard fonts in several spellings
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /TimesNewRomanPS-BoldItalicMT >>', F3: '<< /Type /Font /Subtype /TrueType /BaseFont /Arial,Bold >>', F4: '<< /Type /Font /Subtype /TrueType /BaseFont /CourierNewPSMT >>', F5: '<< /Type /Font /Subtype /TrueType /BaseFont /Times-Roman >>', F6: '<< /Type /Font /Subtype /TrueType /BaseFont /SymbolMT >>' }
  - name: an embedded font
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /Calibri /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
  - name: the fonts of Japan, one named in Shift_JIS
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /MS-Mincho >>', F3: '<< /Type /Font /Subtype /TrueType /BaseFont /Ryumin-Light-90ms-RKSJ-H >>', F4: '<< /Type /Font /Subtype /TrueType /BaseFont /GothicBBB-Medium >>', F5: '<< /Type /Font /Subtype /TrueType /BaseFont /#82#6C#82#72#20#83#53#83#56#83#62#83#4E >>' }
  - name: another Japanese font, named in Shift_JIS
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /#83#81#83#43#83#8A#83#49 >>' }
  - name: MS Mincho outside Japan
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.4]
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /MS-Mincho >>' }
  - name: a font inside a form XObject
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          resources: '/XObject << /X1 @form >>'
          streams: { form: { dict: '/Type /XObject /Subtype /Form /BBox [0 0 10 10] /Resources << /Font << /F2 << /Type /Font /Subtype /TrueType /BaseFont /Verdana >> >> >>', data: 'q Q' } }
  - name: eCTD 4.0, two fonts are one finding
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-530]
    severity: warning
    edits:
      - {"write": "2/m3/32-sub/general-information.pdf", "pdf": {"fonts": {"F2": "<< /Type /Font /Subtype /TrueType /BaseFont /Calibri >>", "F3": "<< /Type /Font /Subtype /TrueType /BaseFont /ArialNarrow >>"}}}
