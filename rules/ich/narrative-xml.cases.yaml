base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a report in XML
    fires: true
    at: 0000/m5/54-lit-ref/report.xml
    cites: [qa-39]
    severity: warning
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/report.xml' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/report.xml' }
      - { write: 0000/m5/54-lit-ref/report.xml, text: "<report/>" }
  - name: a dataset definition, by its name
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/define.xml' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/define.xml' }
      - { write: 0000/m5/54-lit-ref/define.xml, text: "<ODM/>" }
  - name: data, by its root
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/lab.xml' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/lab.xml' }
      - { write: 0000/m5/54-lit-ref/lab.xml, text: "<ODM/>" }
