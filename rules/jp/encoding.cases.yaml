base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: declared and saved as Shift_JIS
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:1'
    cites: [jp-6.2]
    severity: error
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: UTF-8, with: Shift_JIS }
      - { encode: 0002/m1/jp/jp-regional-index.xml, as: shift_jis }
  - name: saved as Shift_JIS and declared as UTF-8
    fires: true
    edits:
      - { encode: 0002/m1/jp/jp-regional-index.xml, as: shift_jis }
  - name: saved as UTF-16
    fires: true
    edits:
      - { in: 0002/index.xml, replace: ' encoding="UTF-8"', with: '' }
      - { encode: 0002/index.xml, as: utf-16le }
  - name: ISO-8859-1 in index.xml
    fires: true
    edits:
      - { in: 0002/index.xml, replace: UTF-8, with: ISO-8859-1 }
  - name: lower case and a byte-order mark
    fires: false
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: UTF-8, with: utf-8 }
      - { encode: 0002/m1/jp/jp-regional-index.xml, as: utf-8-bom }
  - name: no declared encoding
    fires: false
    edits:
      - { in: 0002/index.xml, replace: ' encoding="UTF-8"', with: '' }
