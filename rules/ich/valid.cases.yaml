base: eu
profile: ich
alone: true
cases:
  - name: a misspelt heading
    fires: true
    at: 0002/index.xml:9
    cites: [qa36-3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'm5-4-literature-references', with: 'm5-4-literature-reference', all: true }
  - name: the base passes
    fires: false
  - name: cumulative backbones pass
    base: jp
    profile: jp
    fires: false
  - name: a value that the regional DTD does not list
    fires: true
    at: 0002/m1/eu/eu-regional.xml:12
    cites: [qa36-7]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'type="centralised"', with: 'type="worldwide"' }
  - name: a misspelt value
    fires: true
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'type="centralised"', with: 'type="centralized"' }
  - name: a wrong root
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'DOCTYPE ectd:ectd', with: 'DOCTYPE ectd' }
  - name: an unknown element
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<remark/>' }
  - name: a heading in the wrong parent
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<m2-2-introduction/>' }
  - name: elements out of order
    fires: true
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, pattern: "(<applicant>.*)\n(<agency.*)", with: "${2}\n${1}" }
  - name: markup in a title
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: 'CO<sub>2</sub>' }
  - name: two titles
    fires: true
    edits:
      - { in: 0002/index.xml, after: 'Withdrawn Reference 2</title>', insert: '<title>Again</title>' }
  - name: a missing element
    fires: true
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '<applicant>.*', with: '' }
  - name: stray text
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: 'see below' }
  - name: an unknown attribute
    fires: true
    edits:
      - { in: 0000/index.xml, after: 'ID="ref-1"', insert: ' author="x"' }
  - name: a misspelt attribute
    fires: true
    edits:
      - { in: 0001/index.xml, replace: 'modified-file=', with: 'modified_file=' }
  - name: a misspelt title
    fires: true
    edits:
      - { in: 0000/index.xml, replace: '<title>Reference 1</title>', with: '<titel>Reference 1</titel>' }
  - name: a missing attribute
    fires: true
    edits:
      - { in: 0000/index.xml, replace: ' indication="asthma"', with: '' }
  - name: the usual xlink namespace instead of the one in the DTD
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'w3c.org', with: 'w3.org' }
  - name: a heading with a bad ID
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '<m5-4-literature-references>', with: '<m5-4-literature-references ID="5.4">' }
  - name: a repeated ID, before Q&A 52
    fires: true
    profile: ich@1.12
    edits:
      - { in: 0000/index.xml, replace: 'ID="ref-1"', with: 'ID="tox"' }
  - name: an undeclared prefix
    base: jp
    profile: jp
    fires: true
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"', with: '' }
  - name: an unknown element in Japan's Module 1
    base: jp
    profile: jp
    fires: true
    cites: [qa36-7]
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, after: '</doc-id>', insert: '<remark/>' }
  - name: the DTD supplies the namespaces
    fires: false
    edits:
      - { in: 0002/index.xml, replace: ' xmlns:ectd="http://www.ich.org/ectd" xmlns:xlink="http://www.w3c.org/1999/xlink"', with: '' }
  - name: xmlns:xlink on each leaf
    fires: false
    edits:
      - { in: 0000/index.xml, replace: '<leaf ', with: '<leaf xmlns:xlink="http://www.w3c.org/1999/xlink" xlink:type="simple" ', all: true }
  - name: a later version than any built-in one is held to its own DTD
    fires: false
    edits:
      - { in: 0002/util/dtd/eu-regional.dtd, replace: '"3.1"', with: '"3.2"' }
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'dtd-version="3.1"', with: 'dtd-version="3.2"' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, an unknown attribute
    base: eu
    profile: eu
    fires: true
    cites: [eu-7.4]
    severity: error
    edits:
      - { in: 0002/index.xml, after: '<leaf ID="ref-2-delete"', insert: ' colour="red"' }
  - name: EU, an unknown agency
    base: eu
    profile: eu
    fires: true
    cites: [eu-9.4]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'EU-EMA', with: 'EU-EMEA' }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, an STF that breaks its DTD
    base: us
    profile: us
    fires: true
    cites: [qa36-9, us-S1]
    severity: warning
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, after: '<study-document>', insert: '<note/>' }
  - name: an STF that breaks its DTD, under ICH
    base: us
    profile: ich
    fires: true
    cites: [qa36-9]
    severity: error
    edits:
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, after: '<study-document>', insert: '<note/>' }
