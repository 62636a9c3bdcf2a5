base: eu
profile: eu
alone: true
cases:
  - name: an author
    fires: false
    params: { required: [author], patterns: { author: Pharma }, exempt_sections: ["1", "2", "3", "5"] }
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { info: { Author: Sample Pharma } } }
  - name: no title
    fires: true
    params: { required: [title, author], exempt_sections: ["1", "2", "3", "5"] }
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { info: { Author: Sample Pharma } } }
  - name: another author
    fires: true
    params: { patterns: { author: "^Acme$" }, exempt_sections: ["1", "2", "3", "5"] }
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { info: { Author: Sample Pharma } } }
