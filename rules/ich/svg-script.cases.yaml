base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a script element
    fires: true
    at: 0000/m5/54-lit-ref/figure.svg:2
    cites: [formats-4]
    severity: warning
    also: [ich/svg]
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/figure.svg' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/figure.svg' }
      - { write: 0000/m5/54-lit-ref/figure.svg, text: "<svg>\n<script>go()</script></svg>" }
  - name: an event attribute
    fires: true
    also: [ich/svg]
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/figure.svg' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/figure.svg' }
      - { write: 0000/m5/54-lit-ref/figure.svg, text: "<svg onload='go()'/>" }
  - name: the word in a label
    fires: false
    also: [ich/svg]
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/figure.svg' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/figure.svg' }
      - { write: 0000/m5/54-lit-ref/figure.svg, text: "<svg><text>script onload=</text></svg>" }
  - name: malformed XML
    fires: false
    not_checked: true
    also: [ich/svg]
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/figure.svg' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/figure.svg' }
      - { write: 0000/m5/54-lit-ref/figure.svg, text: "<svg>" }
