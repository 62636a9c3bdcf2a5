base: eu
profile: eu
alone: true
cases:
  - name: a subfolder for literature
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/trials/reference-1.pdf }
      - { in: 0000/index.xml, replace: 'm5/54-lit-ref/reference-1.pdf', with: 'm5/54-lit-ref/trials/reference-1.pdf' }
  - name: a misnamed folder
    fires: true
    cites: [eu-15.BP2]
    severity: warning
    edits:
      - { move: 0000/m4/42-stud-rep, to: 0000/m4/reports }
      - { in: 0000/index.xml, replace: 'm4/42-stud-rep', with: 'm4/reports' }
  - name: a subfolder in 2.5
    fires: true
    also: [pdf/link-target]
    edits:
      - { move: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0000/m2/25-clin-over/old/clinical-overview.pdf }
      - { in: 0000/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/25-clin-over/old/clinical-overview.pdf' }
  - name: a study without a folder
    fires: true
    also: [pdf/link-target]
    edits:
      - { move: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf, to: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101.pdf }
      - { in: 0000/index.xml, replace: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf', with: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101.pdf' }
  - name: a stray folder in the sequence
    fires: true
    edits:
      - { write: 0002/notes/notes.txt }
