base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: two web links
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa-64]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /URI /URI (https://example.com/a) >>', '/Subtype /Link /A << /S /URI /URI (www.example.com) >>'] } }
  - name: a bookmark
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /URI /URI (https://example.com/) >>' }] } }
  - name: in Module 1
    fires: false
    edits:
      - { write: 0000/m1/jp/m1-02-01.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /URI /URI (https://example.com/) >>'] } }
  - name: e-mail addresses
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /URI /URI (mailto:info@example.com) >>'], bookmarks: [{ title: Results, entries: '/A << /S /URI /URI (mailto:info@example.com) >>' }] } }
  - name: eCTD 4.0, a bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-542]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /URI /URI (https://example.com/a) >>' }] } }
  - name: eCTD 4.0, a link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-550]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /URI /URI (https://example.com/a) >>'] } }
