base: eu
profile: ich
alone: true
cases:
  - name: two references
    fires: true
    at: 0002/index.xml:10
    cites: [qa-43]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0000/index.xml#ref-2 ../0000/index.xml#ref-1' }
  - name: the base passes
    fires: false
  - name: two IDs
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0000/index.xml#ref-2,ref-1' }
  - name: a space after the ID
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0000/index.xml#ref-2 ' }
