base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 200 dpi
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-resolution]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q BT 3 Tr /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 1654 /Height 2339 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
          pages: 2
  - name: 300 dpi
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q BT 3 Tr /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
  - name: a coarse logo
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
