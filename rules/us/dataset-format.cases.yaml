base: us
profile: us
alone: true
cases:
  - name: a dataset of 80 MB
    fires: false
    edits:
      - { pad: 0001/m4/datasets/tox-01/send/dm.xpt, to: 80000000 }
  - name: version 8
    fires: true
    cites: [us-xport]
    severity: warning
    edits:
      - { in: 0001/m4/datasets/tox-01/send/dm.xpt, replace: 'LIBRARY ', with: 'LIBV8   ' }
  - name: CPORT
    fires: true
    edits:
      - { write: 0001/m4/datasets/tox-01/send/dm.xpt, text: "**COMPRESSED** **COMPRESSED**" }
  - name: truncated
    fires: true
    edits:
      - { truncate: 0001/m4/datasets/tox-01/send/dm.xpt, to: 900 }
  - name: a CSV file
    fires: true
    edits:
      - { write: 0001/m4/datasets/tox-01/send/dm.xpt, text: "a,b" }
