base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: none for Module 1
    fires: true
    at: 0002/util/style
    cites: [jp-2.2]
    severity: error
    edits:
      - { remove: 0002/util/style/jp-regional-1-0.xsl }
  - name: no folder
    fires: true
    edits:
      - { remove: 0002/util/style }
  - name: the applicant's own
    fires: false
    edits:
      - { move: 0002/util/style/ectd-2-0.xsl, to: 0002/util/style/house.xsl }
      - { in: 0002/index.xml, replace: ectd-2-0.xsl, with: house.xsl }
