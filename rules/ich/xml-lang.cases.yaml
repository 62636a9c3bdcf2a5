base: eu
profile: ich
alone: true
cases:
  - name: on each leaf
    fires: true
    at: 0000/index.xml:6
    cites: [qa-57]
    severity: info
    edits:
      - { in: 0000/index.xml, replace: '<leaf ', with: '<leaf xml:lang="en" ', all: true }
  - name: on the root
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<ectd:ectd', insert: ' xml:lang="en"' }
  - name: on a heading
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-clinical-study-reports', insert: ' xml:lang="en"' }
  - name: in the regional backbone
    fires: false
    edits:
      - { in: 0000/m1/eu/eu-regional.xml, after: 'ID="cover"', insert: ' xml:lang="en"' }
