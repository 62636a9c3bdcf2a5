base: jp
profile: jp
cases:
  - name: a clean workbook
    fires: false
    not_checked: false
  - name: a broken reference in a cell
    fires: true
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, rows: [["#REF!"]] }]
  - name: a comment on a cell
    fires: true
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, parts: { xl/comments1.xml: "<comments><comment/></comments>" } }]
  - name: a workbook with a password
    fires: false
    not_checked: true
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, streams: { EncryptedPackage: "00" } }]
