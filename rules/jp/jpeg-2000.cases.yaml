base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a page with a JPXDecode image
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [jp-gateway]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { resources: "/XObject << /Im1 @image >>", content: "BT /F1 10.5 Tf 72 700 Td (Figure 1) Tj ET q 12 0 0 12 72 600 cm /Im1 Do Q", streams: { image: { dict: "/Subtype /Image /Width 100 /Height 100 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /JPXDecode", data: pixels } } } }
  - name: a Flate image
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { resources: "/XObject << /Im1 @image >>", content: "BT /F1 10.5 Tf 72 700 Td (Figure 1) Tj ET q 12 0 0 12 72 600 cm /Im1 Do Q", streams: { image: { dict: "/Subtype /Image /Width 100 /Height 100 /BitsPerComponent 8 /ColorSpace /DeviceGray /Filter /FlateDecode", data: pixels } } } }
