base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a gap
    fires: true
    at: "0003"
    cites: [qa-33]
    severity: warning
    edits:
      - { move: "0002", to: "0003" }
      - { in: 0003/m1/eu/eu-regional.xml, replace: <sequence>0002, with: <sequence>0003 }
  - name: the earliest sequence is absent
    fires: false
    edits:
      - { remove: "0000" }
  - name: the first number is fixed
    fires: true
    at: "0001"
    params: { first: 0 }
    edits:
      - { remove: "0000" }
  - name: one number twice
    fires: true
    at: "002"
    severity: error
    edits:
      - { copy: "0002", to: "002" }
      - { in: 002/index.xml, pattern: '(?s)<m5-clinical-study-reports>.*</m5-clinical-study-reports>', with: '' }
