base: eu
profile: eu
alone: true
cases:
  - name: a variable part
    fires: false
    edits:
      - { move: 0002/m1/eu/10-cover/ema/ema-tracking.pdf, to: 0002/m1/eu/10-cover/ema/ema-tracking-day-120.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'ema-tracking.pdf', with: 'ema-tracking-day-120.pdf' }
  - name: no table
    fires: true
    cites: [eu-15.11, eu-15.12]
    severity: error
    edits:
      - { remove: 0002/m1/eu/10-cover/ema/ema-tracking.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '<leaf ID="tracking".*\n', with: '' }
  - name: a leaf without its file
    fires: true
    cites: [eu-15.11, eu-11.6]
    then:
      - { remove: 0002/m1/eu/10-cover/ema/ema-tracking.pdf }
  - name: another name
    fires: true
    cites: [eu-15.12]
    severity: error
    edits:
      - { move: 0002/m1/eu/10-cover/ema/ema-tracking.pdf, to: 0002/m1/eu/10-cover/ema/ema-history.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'ema-tracking.pdf', with: 'ema-history.pdf' }
  - name: in the folder of one state
    base: eu-decentralised
    fires: true
    cites: [eu-15.11]
    severity: error
    edits:
      - { remove: 0002/m1/eu/10-cover/common/common-tracking.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '<leaf ID="tracking".*\n', with: '' }
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="de"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/de/de-tracking.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/de/de-tracking.pdf }
  - name: a CEP needs none
    base: eu-cep
    fires: false
  - name: a CEP needed one in 8.1
    base: eu-cep
    profile: eu@8.1
    fires: true
    sequence: "0002"
