base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a lost file
    fires: true
    cites: [eCTD4-051]
    severity: error
    then:
      - { remove: 2/m1/cover.pdf }
  - name: a folder in another case
    fires: true
    cites: [eCTD4-051]
    severity: error
    then:
      - { in: 2/submissionunit.xml, replace: 'm3/32-sub/general-information.pdf', with: 'm3/32-Sub/general-information.pdf' }
  - name: backslashes
    fires: true
    cites: [eCTD4-074]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'm3/32-sub/general-information.pdf', with: 'm3\32-sub\general-information.pdf' }
  - name: a renamed file
    fires: true
    cites: [eCTD4-051]
    then:
      - { move: 2/m1/cover.pdf, to: 2/m1/letter.pdf }
  - name: an absolute path
    fires: true
    cites: [eCTD4-051]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '"m1/cover.pdf', with: '"C:/work/m1/cover.pdf' }
  - name: a file of an earlier sequence
    fires: false
    edits:
      - { remove: 2/m1/cover.pdf }
      - { in: 2/submissionunit.xml, replace: '"m1/cover.pdf', with: '"../1/m1/cover.pdf' }
  - name: a file of a later sequence
    fires: true
    cites: [eCTD4-051]
    severity: error
    edits:
      - { remove: 1/m1/cover.pdf }
      - { in: 1/submissionunit.xml, replace: '"m1/cover.pdf', with: '"../2/m1/cover.pdf' }
  - name: a file of another application
    fires: false
    not_checked: true
    edits:
      - { remove: 2/m1/cover.pdf }
      - { in: 2/submissionunit.xml, replace: '"m1/cover.pdf', with: '"../../nda123456/9/m1/cover.pdf' }
