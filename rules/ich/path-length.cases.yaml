base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: 231 characters
    fires: true
    cites: [qa36-15]
    severity: error
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 25 d}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 25 d}}.pdf' }
  - name: 230 characters
    fires: false
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 24 d}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 24 d}}.pdf' }
  - name: counted from the application folder
    fires: true
    params: { start: application }
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 24 d}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 24 d}}.pdf' }
  - name: counted from the module
    fires: false
    params: { start: module }
    edits:
      - { move: 0000/m5/54-lit-ref/reference-1.pdf, to: '0000/m5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 29 d}}.pdf' }
      - { in: 0000/index.xml, replace: m5/54-lit-ref/reference-1.pdf, with: 'm5/54-lit-ref/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 29 d}}.pdf' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, 180 characters
    base: eu
    profile: eu
    fires: false
    also: [pdf/link-target]
    edits:
      - { move: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf, to: "0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/{{repeat 50 a}}/{{repeat 47 b}}.pdf" }
      - { in: 0000/index.xml, replace: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf', with: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/{{repeat 50 a}}/{{repeat 47 b}}.pdf' }
  - name: EU, 181 characters
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.3]
    severity: error
    also: [pdf/link-target]
    edits:
      - { move: 0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf, to: "0000/m5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/{{repeat 50 a}}/{{repeat 48 b}}.pdf" }
      - { in: 0000/index.xml, replace: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/study-101/study-101.pdf', with: 'm5/53-clin-stud-rep/535-rep-effic-safety-stud/asthma/5351-stud-rep-contr/{{repeat 50 a}}/{{repeat 48 b}}.pdf' }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, 151 characters
    base: us
    profile: us
    fires: true
    cites: [us-names]
    severity: warning
    edits:
      - { move: 0002/m2/25-clin-over/clinical-overview.pdf, to: "0002/m2/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 17 c}}.pdf" }
      - { in: 0002/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 17 c}}.pdf' }
  - name: US, 231 characters
    base: us
    profile: us
    fires: true
    cites: [fda-1085]
    severity: warning
    edits:
      - { move: 0002/m2/25-clin-over/clinical-overview.pdf, to: "0002/m2/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 36 d}}.pdf" }
      - { in: 0002/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/{{repeat 60 a}}/{{repeat 60 b}}/{{repeat 60 c}}/{{repeat 36 d}}.pdf' }
