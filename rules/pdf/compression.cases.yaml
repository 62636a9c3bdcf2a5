base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: JPEG
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-compression]
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /DCTDecode', data: 'pixels' } }
  - name: Flate
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /FlateDecode', data: 'pixels' } }
  - name: JPEG 2000 under Appendix 7
    base: eu
    profile: ich@1.18
    fires: true
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /JPXDecode', data: 'pixels' } }
  - name: JPEG 2000 under the Submission Formats
    fires: false
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /JPXDecode', data: 'pixels' } }
  - name: JPEG under the Submission Formats
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.10]
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 60 0 0 60 72 740 cm /Im1 Do Q BT /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 60 /Height 60 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /DCTDecode', data: 'pixels' } }
