base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a US letter in an EU sequence
    fires: true
    at: 0002/m1/us
    cites: [qa-29]
    severity: warning
    edits:
      - { write: 0002/m1/us/letter.pdf }
      - { in: 0002/index.xml, after: "</leaf>", insert: '<leaf ID="us" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m1/us/letter.pdf"><title>Letter</title></leaf>' }
  - name: the region changes
    fires: true
    at: 0002/m1/ch/ch-regional.xml
    also: [ich/valid, ich/grammar, ich/prolog, ich/cover-letter]
    edits:
      - { remove: 0002/m1 }
      - { write: 0002/m1/ch/ch-regional.xml, text: "<ch-backbone/>" }
      - { in: 0002/index.xml, replace: eu/eu-regional, with: ch/ch-regional }
