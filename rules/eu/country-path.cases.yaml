base: eu
profile: eu
alone: true
cases:
  - name: the base
    fires: false
  - name: the folder of another country
    fires: true
    cites: [eu-15.BP4]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/de/common-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/de/common-cover.pdf }
  - name: the name of another country
    fires: true
    cites: [eu-15.BP5]
    severity: warning
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/common/de-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/common/de-cover.pdf }
  - name: both
    fires: true
    cites: [eu-15.BP4, eu-15.BP5]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/de/de-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/de/de-cover.pdf }
