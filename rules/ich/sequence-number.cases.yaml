base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: three digits
    fires: true
    at: "002"
    cites: [qa36-18]
    severity: error
    edits:
      - { move: "0002", to: "002" }
  - name: five digits
    fires: true
    edits:
      - { move: "0002", to: "00002" }
  - name: letters
    fires: true
    edits:
      - { move: "0002", to: seq2 }
  - name: full-width digits
    fires: true
    edits:
      - { move: "0002", to: "０００２" }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, three digits
    base: eu
    profile: eu
    fires: true
    cites: [eu-13.1]
    severity: error
    then:
      - { move: "0002", to: "002" }
