base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a description
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:7'
    cites: [jp-m1-unused]
    severity: warning
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, before: '</doc-content>', insert: '<description>備考</description>' }
  - name: param on a property
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: 'name="applicant"', with: 'name="applicant" param="01"' }
