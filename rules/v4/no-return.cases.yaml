base: v4-continued
profile: ich
alone: true
cases:
  - name: 4.0 follows 3.2.2
    fires: false
  - name: 3.2.2 follows 4.0
    fires: true
    cites: [ig4-8]
    severity: error
    also: [v4/target, ich/stf-reference, ich/sequence-gap]
    edits:
      - { move: "0002", to: "0004" }
      - { in: 0004/m1/us/us-regional.xml, replace: '>0002<', with: '>0004<' }
