base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a link to a missing file
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-link-target]
    severity: warning
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (gone.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a bookmark to a missing file
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (gone.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: a link in the wrong case
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/Tox-01.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a bookmark in the wrong case
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/Tox-01.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: a link out of the sequences
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../../../drafts/report.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a bookmark out of the sequences
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../../../drafts/report.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: a link past the last page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D [1 /XYZ null null null] >>'] } }
  - name: a bookmark past the last page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D [1 /XYZ null null null] >>' }] } }
  - name: a link to a removed page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /Dest [null /XYZ null null null]'] } }
  - name: a bookmark to a removed page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/Dest [null /XYZ null null null]' }] } }
  - name: a link to a missing named destination
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D (table-1) >>'] } }
  - name: a bookmark to a missing named destination
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D (table-1) >>' }] } }
  - name: a link with no action
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link '] } }
  - name: a bookmark with no action
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Results, entries: '' }] } }
  - name: one finding for each missing file
    fires: 2
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (a.pdf) /D [0 /XYZ null null null] >>', '/Subtype /Link /A << /S /GoToR /F (a.pdf) /D [0 /XYZ null null null] >>', '/Subtype /Link /A << /S /GoToR /F (b.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: the last page
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/tox-01.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a bookmark that only groups others
    fires: false
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { bookmarks: [{ title: Tables, entries: '' }, { title: Table 1, depth: 2 }] } }
  - name: a missing file that a leaf names
    fires: false
    also: [ich/missing-file]
    then: [{ remove: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf }]
  - name: a sequence that does not exist yet
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../../0007/m5/a.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a sequence that was not supplied
    fires: false
    not_checked: true
    also: [ich/sequence-gap]
    edits:
      - { remove: "0000" }
  - name: another application
    fires: false
    not_checked: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../../../240101001/0000/m5/a.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: a target that does not open
    fires: false
    not_checked: true
    also: [pdf/password]
    edits:
      - { write: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf, pdf: { encrypt: { password: secret } } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a missing file
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP2]
    severity: warning
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, links: [other.pdf] }
  - name: EU, a missing file in an earlier sequence
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.BP3]
    severity: warning
    edits:
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.pdf, links: [../../../../../0000/m2/other.pdf] }
  - name: eCTD 4.0, a broken bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-538]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (gone.pdf) /D [0 /XYZ null null null] >>' }] } }
  - name: eCTD 4.0, a bookmark to a lost page
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-540]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '/A << /S /GoToR /F (../../m1/cover.pdf) /D [5 /XYZ null null null] >>' }] } }
  - name: eCTD 4.0, an inactive bookmark
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-543]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { bookmarks: [{ title: Results, entries: '' }] } }
  - name: eCTD 4.0, a broken link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-546]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (gone.pdf) /D [0 /XYZ null null null] >>'] } }
  - name: eCTD 4.0, a link to a lost page
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-548]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link /A << /S /GoToR /F (../../m1/cover.pdf) /D [5 /XYZ null null null] >>'] } }
  - name: eCTD 4.0, an inactive link
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-551]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { annotations: ['/Subtype /Link '] } }
