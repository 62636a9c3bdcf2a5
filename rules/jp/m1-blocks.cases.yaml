base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an unknown number in each sequence
    fires: true
    cites: [jp-m1-blocks]
    severity: warning
    edits:
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], replace: '"m1-04"', with: '"m1-4"' }
  - name: a repeated number
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '"m1-04"', with: '"m1-03"' }
  - name: two blocks change places
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '(<content-block param="m1-04">.*\n)(.*\n)', with: '${2}${1}' }
  - name: a block in the wrong parent
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '<block-title>特許状況</block-title>', insert: '<content-block param="m1-13-01"><block-title>資料</block-title></content-block>' }
  - name: an absent block
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<content-block param="m1-04">.*\n', with: '' }
