base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the toc type in the admin block
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:7'
    cites: [jp-m1-info-type]
    severity: error
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: m1-admin, with: m1-toc }
  - name: one wrong value throughout
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: jp-regional-m1-toc, with: toc, all: true }
