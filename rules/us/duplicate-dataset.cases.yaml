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
  - name: eCTD 4.0, a second dm.xpt
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-519]
    severity: warning
    edits:
      - { write: 2/m5/535-eff-safe/dm.xpt }
      - { in: 2/submissionunit.xml, before: '<componentOf1>', insert: '<component><priorityNumber value="3000"/><contextOfUse><id root="c0000000-0000-4000-8000-000000000025"/><code code="ich_5.3.5.1" codeSystem="2.16.840.1.113883.3.989.2.2.1.1.4"/><statusCode code="active"/><derivedFrom><documentReference><id root="d0000000-0000-4000-8000-000000000025"/></documentReference></derivedFrom><referencedBy typeCode="REFR"><keyword><code code="STUDY-101" codeSystem="2.999.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ich_document_type_71" codeSystem="2.16.840.1.113883.3.989.2.2.1.3.3"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ASTHMA" codeSystem="2.999.1"/></keyword></referencedBy><referencedBy typeCode="REFR"><keyword><code code="ich_type_of_control_1" codeSystem="2.16.840.1.113883.3.989.2.2.1.10.2"/></keyword></referencedBy></contextOfUse></component>' }
      - { in: 2/submissionunit.xml, after: '</holder>', insert: '<component><document><id root="d0000000-0000-4000-8000-000000000025"/><title value="Demographics"/><text integrityCheckAlgorithm="SHA256"><reference value="m5/535-eff-safe/dm.xpt"/><integrityCheck>{{sha256}}</integrityCheck></text></document></component>' }
