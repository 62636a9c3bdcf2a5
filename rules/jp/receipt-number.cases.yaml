base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a misnamed folder is one finding
    fires: true
    at: '0000/m1/jp/jp-regional-index.xml:7'
    cites: [jp-5.1.1]
    severity: error
    edits:
      - { rename_application: fixtura }
  - name: another number in one sequence
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:7'
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '>250401001<', with: '>250401002<' }
  - name: no number
    fires: false
    not_checked: true
    also: [jp/m1-admin]
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '>250401001<', with: '><' }
