base: eu
profile: eu
alone: true
cases:
  - name: a style of an allowed family
    fires: false
    params: { allowed: [Helvetica, Courier] }
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { fonts: { F2: "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold >>" } } }
  - name: another family
    fires: true
    params: { allowed: [Helvetica] }
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { fonts: { F2: "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold >>" } } }
  - name: literature is exempt
    fires: false
    params: { allowed: [Helvetica] }
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { fonts: { F2: "<< /Type /Font /Subtype /Type1 /BaseFont /Courier-Bold >>" } } }
