base: eu
profile: ich
alone: true
cases:
  - name: a changed manufacturer
    fires: true
    at: 0001/index.xml:15
    cites: [spec6-same-position, qa-75]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"north"', with: '"North"' }
  - name: the base passes
    fires: false
  - name: cumulative backbones pass
    base: jp
    profile: jp
    fires: false
  - name: a target in another section
    fires: true
    at: 0002/index.xml:10
    edits:
      - { in: 0002/index.xml, replace: '#ref-2', with: '#tox' }
  - name: a renamed node extension
    fires: true
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="overview".*', with: "<node-extension><title>Part A</title>\n${0}\n</node-extension>" }
      - { in: 0001/index.xml, pattern: '<leaf ID="overview-2".*', with: "<node-extension><title>Part 1</title>\n${0}\n</node-extension>" }
  - name: a node extension that the target lacks
    fires: true
    also: [ich/node-extension]
    edits:
      - { in: 0001/index.xml, pattern: '<leaf ID="overview-2".*', with: "<node-extension><title>Part A</title>\n${0}\n</node-extension>" }
  - name: the same node extension
    fires: false
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="overview".*', with: "<node-extension><title>Part A</title>\n${0}\n</node-extension>" }
      - { in: 0001/index.xml, pattern: '<leaf ID="overview-2".*', with: "<node-extension><title>Part A</title>\n${0}\n</node-extension>" }
  - name: a restated and an appending leaf give one finding
    base: jp
    profile: jp
    fires: true
    at: 0001/index.xml:15
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: '"north"', with: '"east"' }
  - name: a replacement stands in the wrong section, and is moved back
    base: jp
    profile: jp
    fires: true
    at: 0001/index.xml
    edits:
      - { in: 0001/index.xml, replace: 'm2-5-clinical-overview', with: 'm2-4-nonclinical-overview', all: true }
  - name: a restated leaf loses an optional attribute
    base: jp
    profile: jp
    fires: true
    edits:
      - { in: 0002/index.xml, replace: ' dosageform="tablet"', with: '' }
  - name: a Module 1 document changes its block
    base: jp
    profile: jp
    fires: true
    at: 0002/m1/jp/jp-regional-index.xml
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: "(<content-block param=\"m1-13-02\">.*)</content-block>\n(<content-block param=\"m1-13-03\">.*)\n(<doc-content.*)", with: "${1}\n${3}</content-block>\n${2}" }
  - name: restated leaves change their ID and operation
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: [0001/index.xml, 0002/index.xml], replace: 'ID="tox"', with: 'ID="tox-again"' }
      - { in: 0002/index.xml, replace: 'ID="overview-2" operation="replace" modified-file="../0000/index.xml#overview"', with: 'ID="overview-again" operation="new"' }
  - name: the folder changes between sequences
    fires: false
    edits:
      - { move: 0001/m3/32-body-data/32s-drug-sub/fixturanib-north, to: 0001/m3/32-body-data/32s-drug-sub/other }
      - { in: 0001/index.xml, replace: 'fixturanib-north', with: 'other' }
  - name: a heading gains an ID
    fires: false
    edits:
      - { in: 0001/index.xml, after: '<m3-2-s-drug-substance', insert: ' ID="s1"' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, another manufacturer
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.10]
    severity: error
    edits:
      - { in: 0001/index.xml, replace: '"north"', with: '"east"' }
  - name: EU, another node extension
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.BP2]
    severity: warning
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="ref-2".*', with: '<node-extension><title>Trials</title>${0}</node-extension>' }
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-2-delete".*', with: '<node-extension><title>Reviews</title>${0}</node-extension>' }
  - name: EU, ema modifies what was filed under emea
    base: eu
    profile: eu
    fires: false
    edits:
      - { grammar: eu-1.4, into: 0000/util/dtd }
      - { stylesheet: eu-1.4, into: 0000/util/style }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="1.4"' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<identifier>.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<submission-unit.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, pattern: '<related-sequence>.*\n', with: '' }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'procedure-tracking', with: 'tracking', all: true }
      - { in: 0000/m1/eu/eu-regional.xml, replace: '"maa"', with: '"initial-maa"' }
      - { in: 0000/m1/eu/eu-regional.xml, replace: '"ema"', with: '"emea"', all: true }
      - { in: 0000/m1/eu/eu-regional.xml, replace: 'EU-EMA', with: 'EU-EMEA' }
      - { in: 0002/m1/eu/eu-regional.xml, replace: '"cover" operation="new"', with: '"cover" operation="replace" modified-file="../../../0000/m1/eu/eu-regional.xml#cover"' }
