base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: over 100 MB before the Submission Formats
    fires: true
    profile: ich@1.18
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-17]
    severity: error
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 104857601 }
  - name: exactly 100 MB
    fires: false
    profile: ich@1.18
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 104857600 }
  - name: over the advised size
    fires: true
    also: [pdf/fast-web-view]
    severity: warning
    params: { bytes_per_mb: 1000 }
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 100001 }
  - name: at the newest limit
    fires: true
    also: [pdf/fast-web-view]
    severity: warning
    params: { bytes_per_mb: 1000 }
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 500000 }
  - name: over the newest limit
    fires: true
    also: [pdf/fast-web-view]
    severity: error
    cites: [qa36-17, formats-2.3]
    params: { bytes_per_mb: 1000 }
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 500001 }
