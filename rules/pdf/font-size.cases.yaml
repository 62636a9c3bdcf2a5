base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 7.5 pt on three pages
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-font-size, jp-4.2.2]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 7.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          pages: 3
  - name: a table in 8 pt beside body text
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT /F1 8 Tf 72 600 Td (The tablets were taken once a day.) Tj ET'
  - name: Appendix 7 wants 9 pt in tables too
    fires: true
    base: eu
    profile: ich@1.18
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT /F1 8 Tf 72 600 Td (The tablets were taken once a day.) Tj ET'
  - name: 9 pt with a superscript
    fires: false
    base: eu
    profile: ich@1.18
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 9 Tf 72 700 Td (The tablets were taken once a day.) Tj ET BT /F1 5 Tf 220 700 Td (1,2) Tj ET'
  - name: body text in 8 pt under the Submission Formats
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.4.1]
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F1 8 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
  - name: Japanese body text in 9 pt
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F2 9 Tf 72 700 Td <672c526430924e0065e54e0056de7d4c53e362954e0e3057305f3068304d306e670952b9602730928a554fa13057305f> Tj ET'
          fonts: { F2: '<< /Type /Font /Subtype /Type0 /BaseFont /MS-Mincho /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /MS-Mincho >>] >>' }
  - name: Japanese body text in 10.5 pt
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'BT /F2 10.5 Tf 72 700 Td <672c526430924e0065e54e0056de7d4c53e362954e0e3057305f3068304d306e670952b9602730928a554fa13057305f> Tj ET'
          fonts: { F2: '<< /Type /Font /Subtype /Type0 /BaseFont /MS-Mincho /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType2 /BaseFont /MS-Mincho >>] >>' }
