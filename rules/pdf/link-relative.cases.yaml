base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a drive letter
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-22]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (C:/work/report.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: two paths from the root
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (/C/work/a.pdf) /D [0 /XYZ null null null] >>', '/Subtype /Link /A << /S /GoToR /F (/C/work/b.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a server
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /Launch /F (\\\\server\\share\\a.pdf) >>'] } }
  - name: a file URL
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /URI /URI (file:///C:/work/a.pdf) >>'] } }
  - name: a bookmark
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (/C/work/a.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: under the Submission Formats
    fires: true
    base: eu
    profile: ich
    cites: [qa36-22, formats-2.13]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (/C/a.pdf) /D [0 /XYZ null null null] >>'] } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a drive letter
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP7]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, links: ["C:/work/other.pdf"] }
  - name: eCTD 4.0, a bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-544]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (C:/a.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: eCTD 4.0, a link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-552]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (C:/a.pdf) /D [0 /XYZ null null null] >>'] } }
