base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a scan in Module 1
    fires: true
    at: 0000/m1/jp/m1-01-01.pdf
    cites: [spec7-scanned, jp-4.7.4]
    severity: warning
    edits:
      - write: 0000/m1/jp/m1-01-01.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
          pages: 2
  - name: a scan in Module 5 may be an older report
    fires: true
    severity: info
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
  - name: a scan with a stamped header, outside Japan
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [formats-2.8]
    severity: warning
    base: eu
    profile: ich
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q BT /F1 10.5 Tf 72 810 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
  - name: recognised text behind the scan
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 595 0 0 842 0 0 cm /Im1 Do Q BT 3 Tr /F1 10.5 Tf 72 700 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
  - name: a figure with its caption
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q 450 0 0 680 72 120 cm /Im1 Do Q BT /F1 10.5 Tf 72 100 Td (The tablets were taken once a day.) Tj ET'
          resources: '/XObject << /Im1 @image >>'
          streams: { image: { dict: '/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode', data: 'pixels' } }
  - name: a blank page
    fires: false
    edits:
      - write: 0000/m5/54-lit-ref/reference-1.pdf
        pdf:
          content: 'q Q'
  - name: eCTD 4.0, a scan in Module 1
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-537]
    severity: warning
    edits:
      - {"write": "2/m3/32-sub/general-information.pdf", "pdf": {"content": "q 595 0 0 842 0 0 cm /Im1 Do Q", "resources": "/XObject << /Im1 @image >>", "streams": {"image": {"dict": "/Subtype /Image /Width 2480 /Height 3508 /BitsPerComponent 1 /ColorSpace /DeviceGray /Filter /CCITTFaxDecode", "data": "pixels"}}, "pages": 2}}
