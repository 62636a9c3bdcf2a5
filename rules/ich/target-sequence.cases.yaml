base: eu
profile: ich
alone: true
cases:
  - name: a replace within one sequence
    fires: true
    at: 0002/index.xml:10
    cites: [spec6-append-same]
    severity: error
    edits:
      - { write: 0002/m5/54-lit-ref/reference-3.pdf }
      - { in: 0002/index.xml, before: '</m5-4-literature-references>', insert: "<leaf ID=\"ref-3\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m5/54-lit-ref/reference-3.pdf\"><title>Further Document</title></leaf>\n" }
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0002/index.xml#ref-3' }
  - name: the base passes
    fires: false
  - name: an append within one sequence
    fires: true
    severity: warning
    edits:
      - { in: 0000/index.xml, replace: '"ref-2" operation="new"', with: '"ref-2" operation="append" modified-file="../0000/index.xml#ref-1"' }
  - name: a leaf names itself
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '../0001/index.xml#overview-2' }
  - name: a later sequence
    fires: true
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '../0002/index.xml#ref-2-delete' }
  - name: a later sequence that does not exist
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0007/index.xml#ref-2' }
