base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 65 characters
    fires: true
    cites: [eCTD4-065]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.pdf' }
  - name: 64 characters
    fires: false
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa.pdf' }
  - name: a path of 181
    fires: true
    cites: [eCTD4-067]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb/cccccccccccccccccccccccccccccccccccccccc.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb/cccccccccccccccccccccccccccccccccccccccc.pdf' }
  - name: a path of 180
    fires: false
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb/ccccccccccccccccccccccccccccccccccccccc.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb/ccccccccccccccccccccccccccccccccccccccc.pdf' }
  - name: capitals
    fires: true
    cites: [ig4-5.2]
    severity: warning
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/Cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/Cover.pdf' }
  - name: two dots
    fires: true
    cites: [ig4-5.2]
    severity: warning
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/cover.v2.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/cover.v2.pdf' }
  - name: no extension
    profile: us
    fires: true
    cites: [US-eCTD4-527]
    severity: warning
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/cover }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/cover' }
