base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a space
    fires: true
    cites: [eCTD4-074]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/cover letter.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/cover letter.pdf' }
  - name: Japanese
    fires: true
    cites: [eCTD4-074]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/送付状.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/送付状.pdf' }
  - name: a full stop in a folder
    fires: true
    cites: [eCTD4-074]
    severity: error
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/v1.2/cover.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/v1.2/cover.pdf' }
  - name: the allowed signs
    fires: false
    edits:
      - { move: 2/m1/cover.pdf, to: 2/m1/cover_(1)+$!.pdf }
      - { in: 2/submissionunit.xml, replace: 'm1/cover.pdf', with: 'm1/cover_(1)+$!.pdf' }
