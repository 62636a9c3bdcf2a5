base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: another language
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:3'
    cites: [jp-m1-root]
    severity: error
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: 'lang="ja"', with: 'lang="en"' }
  - name: another title
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:4'
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '<title>申請書等行政情報及び添付文書に関する情報', with: '<title>第1部' }
