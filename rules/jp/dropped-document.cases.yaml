base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a leaf is left out
    fires: true
    at: '0002/index.xml:47'
    cites: [jp-8.2-cumulative]
    severity: error
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*\n', with: '' }
  - name: the only leaf of a heading is left out
    fires: true
    edits:
      - { in: 0002/index.xml, pattern: '<leaf ID="tox".*\n', with: '' }
  - name: a module with three leaves is left out
    fires: true
    edits:
      - { in: 0002/index.xml, pattern: '(?s)<m3-quality>.*</m3-quality>', with: '' }
  - name: only the changes are listed
    fires: true
    edits:
      - { in: 0002/index.xml, pattern: '(?s)<m2-common.*</m5-3-clinical-study-reports>', with: '<m5-clinical-study-reports>' }
      - { in: 0002/index.xml, pattern: '<leaf ID="ref-1".*\n', with: '' }
  - name: a Module 1 document is left out
    fires: true
    at: '0002/m1/jp/jp-regional-index.xml:15'
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content[^>]*m1-01-01.*\n', with: '' }
  - name: the previous sequence is absent
    fires: false
    not_checked: true
    also: [ich/sequence-gap]
    edits:
      - { remove: '0001' }
  - name: the previous backbone is malformed
    fires: false
    not_checked: true
    also: [ich/well-formed]
    edits:
      - { in: 0001/index.xml, replace: '</ectd:ectd>', with: '' }
  - name: restated leaves get new IDs
    fires: false
    edits:
      - { in: 0002/index.xml, pattern: 'ID="(tox|study|addendum|overview-2)"', with: 'ID="${1}-again"', all: true }
  - name: a replace and an append are restated as new
    fires: false
    edits:
      - { in: 0002/index.xml, pattern: '(ID="(?:overview-2|addendum)") operation="\w+" modified-file="[^"]*"', with: '${1} operation="new"', all: true }
  - name: modified-file names the latest statement
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '../0000/index.xml#ref-2', with: '../0001/index.xml#ref-2' }
      - { in: 0002/index.xml, replace: '../0000/index.xml#nomenclature', with: '../0001/index.xml#nomenclature' }
  - name: a delete leaf is restated
    fires: false
    edits:
      - { copy: '0002', to: '0003' }
      - { in: 0003/index.xml, replace: 'ID="m1-0002" operation="replace" modified-file="../0001/index.xml#m1-0001"', with: 'ID="m1-0003" operation="replace" modified-file="../0002/index.xml#m1-0002"' }
      - { in: 0003/m1/jp/jp-regional-index.xml, replace: '-0002<', with: '-0003<' }
      - { write: 0003/m1/jp/cover.pdf, says: "Receipt number: 250401001\nSequence number: 0003\nMD5: {{md5 ../../index.xml}}" }
  - name: a delete leaf is not restated
    fires: false
    edits:
      - { copy: '0002', to: '0003' }
      - { in: 0003/index.xml, replace: 'ID="m1-0002" operation="replace" modified-file="../0001/index.xml#m1-0001"', with: 'ID="m1-0003" operation="replace" modified-file="../0002/index.xml#m1-0002"' }
      - { in: 0003/m1/jp/jp-regional-index.xml, replace: '-0002<', with: '-0003<' }
      - { write: 0003/m1/jp/cover.pdf, says: "Receipt number: 250401001\nSequence number: 0003\nMD5: {{md5 ../../index.xml}}" }
      - { in: 0003/index.xml, pattern: '<leaf ID="ref-2-delete".*\n', with: '' }
  - name: an href climbs out of its own sequence and back
    fires: false
    edits:
      - { in: 0001/index.xml, replace: 'href="m2/', with: 'href="../0001/m2/' }
  - name: Module 1 hrefs are relative to m1/jp
    fires: false
    edits:
      - { in: 0000/m1/jp/jp-regional-index.xml, replace: ../../../0000/m1/jp/, with: '', all: true }
