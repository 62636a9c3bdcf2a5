base: us
profile: us
alone: true
cases:
  - name: an R package
    fires: false
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="code" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/utils_0_0_2.zip"><title>Document</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/utils_0_0_2.zip, parts: { a: b } }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#code"><file-tag name="analysis-program" info-type="us"/></doc-content>' }
  - name: dots in its name are a fault of the name
    fires: false
    also: [ich/file-name]
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="code" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/utils_0.0.2.zip"><title>Document</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/utils_0.0.2.zip, parts: { a: b } }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#code"><file-tag name="analysis-program" info-type="us"/></doc-content>' }
  - name: a program
    fires: true
    cites: [fda-1255]
    severity: warning
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="code" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/run.exe"><title>Document</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/run.exe }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#code"><file-tag name="analysis-program" info-type="us"/></doc-content>' }
  - name: an archive in Module 2
    fires: true
    cites: [fda-1255]
    edits:
      - { in: 0002/index.xml, before: '</m2-5-clinical-overview>', insert: '<leaf ID="extra" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m2/all.zip"><title>Document</title></leaf>' }
      - { write: 0002/m2/all.zip, parts: { a: b } }
  - name: renv.lock
    fires: true
    severity: info
    edits:
      - { in: 0002/index.xml, before: '<leaf ID="stf-tox', insert: '<leaf ID="code" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="m4/datasets/tox-01/send/renv.lock"><title>Document</title></leaf>' }
      - { write: 0002/m4/datasets/tox-01/send/renv.lock }
      - { in: 0002/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01/stf-tox-01.xml, before: '</study-document>', insert: '<doc-content xlink:href="../../../../../../0002/index.xml#code"><file-tag name="analysis-program" info-type="us"/></doc-content>' }
  - name: eCTD 4.0, an unknown extension
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-527]
    severity: warning
    edits:
      - { remove: 2/m3/32-sub/general-information.pdf }
      - { write: 2/m3/32-sub/data.abc }
      - { in: 2/submissionunit.xml, replace: 'm3/32-sub/general-information.pdf', with: 'm3/32-sub/data.abc' }
