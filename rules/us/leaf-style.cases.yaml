base: us
profile: us
alone: true
cases:
  - name: an STF appends
    fires: false
  - name: a space after a title
    fires: true
    cites: [us-leaf]
    severity: info
    edits:
      - { in: 0002/index.xml, replace: 'Amendment<', with: 'Amendment <' }
  - name: a space in an attribute
    fires: true
    edits:
      - { in: 0001/index.xml, replace: '"asthma"', with: '"asthma "' }
  - name: 512 characters
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'Amendment<', with: '{{repeat 512 a}}<' }
  - name: 513 characters
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Amendment<', with: '{{repeat 513 a}}<' }
  - name: an appended document
    fires: true
    cites: [us-L3]
    severity: info
    edits:
      - { in: 0002/index.xml, replace: '"replace"', with: '"append"' }
  - name: an appended dataset
    fires: true
    cites: [us-L3]
    severity: warning
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="more" operation="append" modified-file="../0001/index.xml#tox-dm" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/dm2.xpt"><title>Document</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/dm2.xpt }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#more"><file-tag name="data-tabulation-dataset-send" info-type="us"/></doc-content>' }
  - name: a dataset in Module 2
    fires: true
    cites: [us-L4]
    severity: warning
    also: [us/file-format]
    edits:
      - { in: 0002/index.xml, before: '</m2-5-clinical-overview>', insert: '<leaf ID="extra" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m2/dm.xpt"><title>Document</title></leaf>' }
      - { write: 0002/m2/dm.xpt }
