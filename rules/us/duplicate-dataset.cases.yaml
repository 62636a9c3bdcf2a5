base: us
profile: us
alone: true
cases:
  - name: a replace
    fires: false
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="dm-2" operation="replace" modified-file="../0001/index.xml#tox-dm" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/dm.xpt"><title>dm.xpt</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/dm.xpt }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#dm-2"><file-tag name="data-tabulation-dataset-send" info-type="us"/></doc-content>' }
  - name: the same dataset as new again
    fires: true
    cites: [fda-1737]
    severity: warning
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="dm-2" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/dm.xpt"><title>dm.xpt</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/dm.xpt }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#dm-2"><file-tag name="data-tabulation-dataset-send" info-type="us"/></doc-content>' }
