base: eu
profile: ich
alone: true
cases:
  - name: an empty manufacturer
    fires: true
    at: 0000/index.xml:15
    cites: [qa-66]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: '"north"', with: '""' }
  - name: different manufacturers for substance and product
    fires: false
  - name: no substance
    fires: true
    cites: [qa-66, qa36-3]
    edits:
      - { in: 0001/index.xml, replace: ' substance="fixturanib"', with: '' }
  - name: both blank
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '"fixturanib" manufacturer="north"', with: '" " manufacturer=""' }
  - name: 2.3.S differs from 3.2.S
    fires: false
    edits:
      - { write: 0000/m2/23-qos/drug-substance.pdf }
      - { in: 0000/index.xml, before: '<m2-5-clinical-overview>', insert: '<m2-3-quality-overall-summary><m2-3-s-drug-substance substance="all" manufacturer="all"><leaf ID="qos" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m2/23-qos/drug-substance.pdf"><title>Further Document</title></leaf></m2-3-s-drug-substance></m2-3-quality-overall-summary>' }
