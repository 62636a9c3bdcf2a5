base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a zip
    fires: true
    cites: [ig4-5.7]
    severity: warning
    edits:
      - { remove: 2/m3/32-sub/general-information.pdf }
      - { write: 2/m3/32-sub/data.zip, parts: { a.txt: text } }
      - { in: 2/submissionunit.xml, replace: 'm3/32-sub/general-information.pdf', with: 'm3/32-sub/data.zip' }
