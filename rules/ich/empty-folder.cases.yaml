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
  - name: eCTD 4.0, under FDA
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-528]
    severity: warning
    edits:
      - { mkdir: 2/m4 }
  - name: eCTD 4.0, under ICH
    base: v4
    profile: ich
    fires: true
    cites: [ig4-5.1]
    severity: warning
    edits:
      - { mkdir: 2/m4 }
  - name: eCTD 4.0, in the EU
    base: v4-eu
    profile: eu
    fires: true
    cites: [eCTD4-EU-068]
    severity: error
    edits:
      - { mkdir: 1/m4 }
