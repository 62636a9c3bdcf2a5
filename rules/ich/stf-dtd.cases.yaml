base: us
profile: ich
alone: true
cases:
  - name: the base
    fires: false
  - name: an altered DTD
    fires: true
    cites: [qa36-8]
    severity: error
    edits:
      - { append: 0002/util/dtd/ich-stf-v2-2.dtd, text: " " }
  - name: converted line ends
    fires: true
    edits:
      - { line_ends: 0002/util/dtd/ich-stf-v2-2.dtd, as: lf }
  - name: no DTD
    fires: true
    edits:
      - { remove: 0002/util/dtd/ich-stf-v2-2.dtd }
  - { name: "US, the base", profile: us, fires: false }
  - name: US, an altered DTD
    profile: us
    fires: true
    cites: [fda-1130]
    severity: info
    edits:
      - { append: 0002/util/dtd/ich-stf-v2-2.dtd, text: " " }
  - name: US, no DTD
    profile: us
    fires: true
    cites: [fda-1119]
    severity: warning
    edits:
      - { remove: 0002/util/dtd/ich-stf-v2-2.dtd }
