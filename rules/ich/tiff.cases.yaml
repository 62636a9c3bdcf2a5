base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: by its extension
    fires: true
    at: 0000/m5/54-lit-ref/scan.tif
    cites: [qa-20]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/scan.tif' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/scan.tif' }
      - { write: 0000/m5/54-lit-ref/scan.tif, hex: 49492a0008000000 }
  - name: under another extension
    fires: true
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/scan.png' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/scan.png' }
      - { write: 0000/m5/54-lit-ref/scan.png, hex: 4d4d002a00000008 }
  - name: a PNG
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/scan.png' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/scan.png' }
      - { write: 0000/m5/54-lit-ref/scan.png, hex: 89504e470d0a1a0a }
