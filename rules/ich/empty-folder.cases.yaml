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

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, an empty folder
    base: eu
    profile: eu
    fires: true
    cites: [eu-15.10]
    severity: error
    edits:
      - { mkdir: 0002/m2 }
