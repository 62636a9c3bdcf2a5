base: us
profile: us
alone: true
cases:
  - name: a whole submission
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast8">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst1' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaft2', with: 'fdaft5' }
      - { in: 0002/m1/us/us-regional.xml, before: '</m1-regional>', insert: '<m1-14-labeling><m1-14-6-product-labeling-for-2253-submissions><leaf ID="label" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="label.pdf"><title>Document</title></leaf></m1-14-6-product-labeling-for-2253-submissions></m1-14-labeling><m1-15-promotional-material promotional-material-audience-type="fdapmat1"><m1-15-2-materials promotional-material-doc-type="fdapmdt1"><m1-15-2-1-material promotional-material-type="fdapmt19" material-id="a" issue-date="20250102"><m1-15-2-1-1-clean-version><leaf ID="ad" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="ad.pdf"><title>Document</title></leaf></m1-15-2-1-1-clean-version></m1-15-2-1-material></m1-15-2-materials></m1-15-promotional-material>' }
      - { write: [0002/m1/us/label.pdf, 0002/m1/us/ad.pdf] }
  - name: no labeling
    fires: true
    cites: [fda-1551]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast8">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst1' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaft2', with: 'fdaft5' }
  - name: no labeling at CBER
    fires: false
    params: { center: CBER }
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast8">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst1' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaft2', with: 'fdaft5' }
  - name: Form 356h
    fires: true
    cites: [fda-1553]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast8">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst1' }
  - name: a date with hyphens
    fires: true
    cites: [us-A21]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast8">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst1' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaft2', with: 'fdaft5' }
      - { in: 0002/m1/us/us-regional.xml, before: '</m1-regional>', insert: '<m1-14-labeling><m1-14-6-product-labeling-for-2253-submissions><leaf ID="label" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="label.pdf"><title>Document</title></leaf></m1-14-6-product-labeling-for-2253-submissions></m1-14-labeling><m1-15-promotional-material promotional-material-audience-type="fdapmat1"><m1-15-2-materials promotional-material-doc-type="fdapmdt1"><m1-15-2-1-material promotional-material-type="fdapmt19" material-id="a" issue-date="2025-01-02"><m1-15-2-1-1-clean-version><leaf ID="ad" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="ad.pdf"><title>Document</title></leaf></m1-15-2-1-1-clean-version></m1-15-2-1-material></m1-15-2-materials></m1-15-promotional-material>' }
      - { write: [0002/m1/us/label.pdf, 0002/m1/us/ad.pdf] }
