base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a subset of a Latin font
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-fonts]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+Calibri /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
  - name: a subset of a standard font, and a whole Latin font
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+ArialMT /FontDescriptor << /FontFile2 @glyphs >> >>', F3: '<< /Type /Font /Subtype /TrueType /BaseFont /CenturyGothic /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
  - name: subsets of Japanese fonts
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+YuGothic-Regular /FontDescriptor << /FontFile2 @glyphs >> >>', F3: '<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+MS-PMincho /FontDescriptor << /FontFile2 @glyphs >> >>', F4: '<< /Type /Font /Subtype /TrueType /BaseFont /ABCDEF+#83#81#83#43#83#8A#83#49 /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
  - name: a whole Japanese font
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [jp-4.2.1]
    severity: warning
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          fonts: { F2: '<< /Type /Font /Subtype /TrueType /BaseFont /Meiryo /FontDescriptor << /FontFile2 @glyphs >> >>' }
          streams: { glyphs: { dict: '', data: 'glyphs' } }
