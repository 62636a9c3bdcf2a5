base: jp
profile: jp
alone: true
cases:
  - name: the eight columns
    fires: false
  - name: two columns are absent
    fires: true
    cites: [jp-4.7.2]
    severity: warning
    at: 0000/m1/jp/m1-12-02.xlsx
    edits:
      - { write: 0000/m1/jp/m1-12-02.xlsx, rows: [[添付資料番号, タイトル, 試験実施期間, 試験実施場所, 報種類, 評価資料・参考資料の別], ["2.5", Overview]] }
  - name: a title above, line breaks and notes in the headers
    fires: false
    edits:
      - write: 0000/m1/jp/m1-12-02.xlsx
        rows:
          - [1.12 添付資料一覧]
          - ["添付資料\n番号", ﾀｲﾄﾙ, 著　者, 試験実施期間, 試験実施場所, 報種類（国内、海外）, 掲載誌, 評価／参考の別]
          - ["2.5", Overview]
  - name: no header
    fires: true
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, rows: [["2.5", Overview]] }]
  - name: a header alone
    fires: true
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, rows: [[添付資料番号, タイトル, 著者, 試験実施期間, 試験実施場所, 報種類, 掲載誌, 評価資料・参考資料の別]] }]
  - name: an Excel 97 workbook with only the first three columns
    fires: true
    edits:
      - { remove: 0000/m1/jp/m1-12-02.xlsx }
      - { in: [0000/m1/jp/jp-regional-index.xml, 0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], replace: .xlsx, with: .xls }
      - write: 0000/m1/jp/m1-12-02.xls
        streams:
          Workbook: 0908100000060500000000000000000000000000850009002500000000000100530a000000090810000006100000000000000000000000000004021500000000000000060001fb6dd84ec78c99656a75f75304021100000001000000040001bf30a430c830eb3004020d000000020000000200015784058004020f0001000000000003000132002e0035000a000000
  - name: a workbook with a password
    fires: false
    not_checked: true
    also: [ich/office-security]
    edits: [{ write: 0000/m1/jp/m1-12-02.xlsx, streams: { EncryptedPackage: "00" } }]
