base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no links
    fires: true
    at: 0001/m2/25-clin-over/clinical-overview.pdf
    cites: [jp-4.4]
    severity: info
    edits:
      - { write: 0001/m2/25-clin-over/clinical-overview.pdf, says: No links }
  - name: a broken link
    fires: false
    also: [pdf/link-target]
    edits:
      - { write: 0001/m2/25-clin-over/clinical-overview.pdf, links: [../../m5/gone.pdf] }
  - name: the overview does not open
    fires: false
    not_checked: true
    also: [pdf/password]
    edits:
      - { write: 0001/m2/25-clin-over/clinical-overview.pdf, pdf: { encrypt: { password: secret } } }
