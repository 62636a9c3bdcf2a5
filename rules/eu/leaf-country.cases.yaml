base: eu
profile: eu
alone: true
cases:
  - name: a letter for all
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/common/common-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/common/common-cover.pdf }
  - name: a letter for Germany in the centralised procedure
    fires: true
    cites: [eu-14.5]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="de"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/de/de-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/de/de-cover.pdf }
  - name: a delete for a state that has left the procedure
    base: eu-decentralised
    fires: true
    cites: [eu-14.BP3]
    severity: warning
    edits:
      - { in: 0001/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="fr"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/fr/fr-cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0001/m1/eu/10-cover/fr/fr-cover.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '(?s)<envelope country="fr">.*</envelope>', with: '' }
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="fr"><leaf ID="gone" operation="delete" modified-file="../../../0001/m1/eu/eu-regional.xml#letter" checksum-type="md5" checksum=""><title>Document</title></leaf></specific>' }
