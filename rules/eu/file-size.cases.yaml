base: eu
profile: eu
alone: true
cases:
  - name: exactly the limit
    fires: false
    also: [pdf/fast-web-view]
    params: { bytes_per_mb: 1024 }
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 512000 }
  - name: one byte more
    fires: true
    also: [pdf/fast-web-view]
    cites: [eu-15.BP1]
    severity: warning
    params: { bytes_per_mb: 1024 }
    edits:
      - { pad: 0000/m5/54-lit-ref/reference-1.pdf, to: 512001 }
  - name: a video at its own limit
    fires: false
    params: { bytes_per_mb: 1024 }
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/film.mp4, hex: 000000186674797069736f6d }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'film.mp4' }
      - { pad: 0000/m5/54-lit-ref/film.mp4, to: 1048576 }
  - name: a larger video
    fires: true
    cites: [eu-15.BP6]
    severity: warning
    params: { bytes_per_mb: 1024 }
    edits:
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
      - { write: 0000/m5/54-lit-ref/film.mp4, hex: 000000186674797069736f6d }
      - { in: 0000/index.xml, replace: 'reference-1.pdf', with: 'film.mp4' }
      - { pad: 0000/m5/54-lit-ref/film.mp4, to: 1048577 }
