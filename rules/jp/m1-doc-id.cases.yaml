base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: the previous sequence's number
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:4'
    cites: [jp-m1-doc-id]
    severity: error
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '-0002<', with: '-0001<' }
  - name: another receipt number
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '250401001-', with: '250401002-' }
