base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: two links
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-inherit-zoom]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /Fit]', '/Subtype /Link /A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D [0 /FitH 800] >>'] } }
  - name: a bookmark
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/Dest [@page1 /XYZ 0 800 1.5]' }] } }
  - name: a link and a bookmark
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /Fit]'], bookmarks: [{ title: Results, entries: '/Dest [@page1 /Fit]' }] } }
  - name: a named destination
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest /top'], catalog: '/Dests << /top [@page1 /Fit] >>' } }
  - name: a zoom of 0 inherits
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /XYZ 0 800 0]'] } }
  - name: a broken link
    fires: false
    also: [pdf/link-target]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (gone.pdf) /D [0 /Fit] >>'] } }
  - name: under the Submission Formats
    fires: true
    base: eu
    profile: ich
    cites: [spec7-inherit-zoom, formats-2.13]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /Fit]'] } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a link that fits the page
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP4]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /Fit]'] } }
  - name: eCTD 4.0, a bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-545]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/Dest [@page1 /Fit]' }] } }
  - name: eCTD 4.0, a link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-553]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /Dest [@page1 /Fit]'] } }
