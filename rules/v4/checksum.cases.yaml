base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a changed file
    fires: true
    cites: [eCTD4-064]
    severity: error
    then:
      - { write: 2/m1/cover.pdf, says: Changed }
  - name: converted line ends
    fires: true
    cites: [eCTD4-064]
    then:
      - { line_ends: 1/m5/535-eff-safe/study-101/define.xml, as: crlf }
  - name: an unreadable file
    fires: false
    not_checked: true
    also: [ich/unreadable-file]
    then:
      - { unreadable: 2/m1/cover.pdf }
