base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a publication among the study reports
    fires: true
    cites: [qa-42]
    severity: info
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/53-clin-stud-rep/reference-1.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/53-clin-stud-rep/reference-1.pdf' }
  - name: a folder with a name of the applicant's own
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/literature/reference-1.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/literature/reference-1.pdf' }
