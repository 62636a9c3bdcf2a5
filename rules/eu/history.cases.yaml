base: eu
profile: eu
alone: true
cases:
  - name: a whole history
    fires: false
    not_checked: true
  - name: two folders with one number
    fires: true
    cites: [eu-13.2]
    severity: error
    also: [ich/sequence-number, ich/sequence-gap, eu/related-sequence]
    then:
      - { copy: "0000", to: "00000" }
  - name: the first two sequences are absent
    fires: false
    not_checked: true
    then:
      - { remove: ["0000", "0001"] }
