base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 65 characters
    fires: true
    cites: [eCTD4-066]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa/cover.pdf' }
  - name: capitals
    fires: true
    cites: [ig4-5.2]
    severity: warning
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/Letters/cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/Letters/cover.pdf' }
  - name: eight levels
    fires: true
    cites: [ig4-5.4]
    severity: warning
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/a/b/c/d/e/f/cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/a/b/c/d/e/f/cover.pdf' }
  - name: seven levels
    fires: false
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/a/b/c/d/e/cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/a/b/c/d/e/cover.pdf' }
  - name: a folder name of 3.2.2
    fires: true
    cites: [ig4-5.1]
    severity: info
    edits:
      - { move: 2/m3/32-sub, to: 2/m3/32-body-data }
      - { in: 2/submissionunit.xml, replace: 'm3/32-sub', with: 'm3/32-body-data' }
  - name: the EU's Module 1 is flat
    base: v4-eu
    profile: eu
    fires: true
    cites: [eCTD4-EU-071]
    severity: warning
    edits:
      - { move: 1/m1/application-form.pdf, to: 1/m1/eu/application-form.pdf }
      - { in: 1/submissionunit.xml, replace: '"m1/', with: '"m1/eu/' }
