base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: bookmarks that do not show
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa-55]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Summary }], catalog: /PageMode /UseNone } }
  - name: bookmarks that show
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Summary }] } }
  - name: a bookmarks panel without bookmarks
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: /PageMode /UseOutlines } }
  - name: thumbnails, layout, magnification and page are one finding
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { pages: 2, catalog: "/PageMode /UseThumbs /PageLayout /OneColumn /OpenAction [@page2 /Fit]" } }
  - name: a fixed magnification
    fires: true
    base: eu
    profile: ich
    cites: [qa-55, formats-2.15]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/OpenAction [@page1 /XYZ null null 1.25]" } }
  - name: page 1 at the reader's magnification
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: "/OpenAction [@page1 /XYZ null null 0]" } }
  - name: an aspect that is not asked for
    fires: false
    params: { aspects: [pane] }
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { catalog: /PageLayout /OneColumn } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a page layout
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP6]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { catalog: /PageLayout /OneColumn } }
  - name: EU, hidden bookmarks
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP8]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { bookmarks: [{ title: Results }], catalog: /PageMode /UseNone } }
  - name: EU, an empty pane
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP9]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { catalog: /PageMode /UseOutlines } }
  - name: eCTD 4.0, the bookmarks are hidden
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-534]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Summary }], catalog: /PageMode /UseNone } }
