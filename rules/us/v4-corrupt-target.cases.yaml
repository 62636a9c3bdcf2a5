base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a sound target
    fires: false
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m1/cover.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a link
    fires: true
    cites: [US-eCTD4-547]
    severity: warning
    also: [pdf/readable]
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m1/cover.pdf) /D [0 /XYZ null null null] >>'] } }
      - { write: 2/m1/cover.pdf, text: damaged }
  - name: a bookmark
    fires: true
    cites: [US-eCTD4-539]
    severity: warning
    also: [pdf/readable]
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m1/cover.pdf) /D [0 /XYZ null null null] >>' }] } }
      - { write: 2/m1/cover.pdf, text: damaged }
