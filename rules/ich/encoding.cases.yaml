base: eu
profile: ich
alone: true
cases:
  - name: Shift_JIS declared as UTF-8
    fires: true
    at: 0002/index.xml:1
    cites: [qa36-3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '参考文献' }
      - { encode: 0002/index.xml, as: shift_jis }
  - name: the base passes
    fires: false
  - name: Latin-1 with no declared encoding
    fires: true
    cites: [qa36-10]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: ' encoding="UTF-8"', with: '' }
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'Sample Pharma', with: 'Société Pharma' }
      - { encode: 0002/m1/eu/eu-regional.xml, as: iso-8859-1 }
  - name: UTF-16 declared as UTF-8
    fires: true
    edits:
      - { encode: 0002/index.xml, as: utf-16le }
  - name: a damaged byte in UTF-8
    fires: true
    also: [ich/valid, ich/prolog, ich/unreferenced-file]
    edits:
      - { write: 0002/index.xml, hex: 3c3f786d6c2076657273696f6e3d22312e30223f3e3c212d2de58f82e88083e69687e78caeff2d2d3e3c612f3e }
  - name: ISO-8859-1, so declared
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'UTF-8', with: 'ISO-8859-1' }
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: 'Référence' }
      - { encode: 0002/index.xml, as: iso-8859-1 }
  - name: a byte-order mark
    fires: false
    edits:
      - { encode: 0002/index.xml, as: utf-8-bom }
