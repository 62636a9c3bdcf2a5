base: eu
profile: ich
alone: true
cases:
  - name: the path of a file, as in DTD 3.0
    fires: true
    at: 0001/index.xml:10
    cites: [qa36-14]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '../0000/m2/25-clin-over/clinical-overview.pdf' }
  - name: the base passes
    fires: false
  - name: cumulative backbones pass
    base: jp
    profile: jp
    fires: false
  - name: no ID
    fires: true
    cites: [qa36-4]
    edits:
      - { in: 0001/index.xml, replace: '#overview', with: '' }
  - name: only an ID
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: 'overview' }
  - name: a path that does not climb
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '0000/index.xml#overview' }
  - name: an absolute path
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: 'C:/ectd/0000/index.xml#overview' }
  - name: backslashes
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '..\0000\index.xml#overview' }
  - name: a regional leaf
    fires: false
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"tracking" operation="new"', with: '"tracking" operation="replace" modified-file="../../../0001/m1/eu/eu-regional.xml#tracking"' }
  - name: an ID with DTD 3.0
    fires: true
    edits:
      - { in: 0001/index.xml, replace: 'dtd-version="3.2"', with: 'dtd-version="3.0"' }
      - { remove: 0001/util/dtd/ich-ectd-3-2.dtd }
      - { in: 0001/index.xml, replace: 'index.xml#nomenclature', with: 'm3/32-body-data/32s-drug-sub/fixturanib-north/32s1-gen-info/nomenclature.pdf' }
  - name: a file with DTD 3.0
    fires: false
    edits:
      - { in: 0001/index.xml, replace: 'dtd-version="3.2"', with: 'dtd-version="3.0"' }
      - { remove: 0001/util/dtd/ich-ectd-3-2.dtd }
      - { in: 0001/index.xml, replace: 'index.xml#nomenclature', with: 'm3/32-body-data/32s-drug-sub/fixturanib-north/32s1-gen-info/nomenclature.pdf' }
      - { in: 0001/index.xml, replace: '../0000/index.xml#overview', with: '../0000/m2/25-clin-over/clinical-overview.pdf' }
