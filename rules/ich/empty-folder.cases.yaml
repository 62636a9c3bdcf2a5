base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an empty module
    fires: true
    at: 0002/m4
    cites: [qa-54]
    severity: error
    edits:
      - { mkdir: 0002/m4 }
  - name: empty folders within each other
    fires: true
    edits:
      - { mkdir: 0002/m4/42-stud-rep/421-pharmacol }
