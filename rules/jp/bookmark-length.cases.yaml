base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 600 Japanese characters
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [jp-gateway]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: "{{repeat 600 試}}" }] } }
  - name: 501 characters
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: "{{repeat 501 試}}" }] } }
  - name: 500 characters
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: "{{repeat 500 試}}" }] } }
