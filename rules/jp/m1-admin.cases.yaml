base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: no applicant
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:6'
    cites: [jp-m1-admin]
    severity: error
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<content-block param="04">.*\n', with: '' }
  - name: a blank brand name
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:8'
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: 'フィクスチュラ錠', with: '　' }
  - name: a date with slashes
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '2025-04-01', with: '2025/04/01' }
  - name: a day that does not exist
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '2025-04-01', with: '2025-02-30' }
  - name: a wrong item number
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: 'param="04"', with: 'param="07"' }
  - name: a misnamed block
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: 'param="admin"', with: 'param="administrative"' }
  - name: no block
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '(?s)<content-block param="admin">.*?\n</content-block>', with: '' }
  - name: a single item as a bare doc-content
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<content-block param="04">.*?<doc-content>(.*)</content-block>', with: '<doc-content param="04">${1}' }
