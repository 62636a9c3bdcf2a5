base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a drawing
    fires: true
    at: 0000/m5/54-lit-ref/figure.svg
    cites: [spec7-svg]
    severity: info
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/figure.svg' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/figure.svg' }
      - { write: 0000/m5/54-lit-ref/figure.svg, text: "<svg/>" }
