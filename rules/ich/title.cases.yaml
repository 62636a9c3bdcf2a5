base: eu
profile: ich
alone: true
cases:
  - name: an empty title
    fires: true
    at: 0000/index.xml:47
    cites: [qa36-20]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: 'Reference 1', with: '' }
  - name: the base passes
    fires: false
  - name: a full-width space, restated
    base: jp
    profile: jp
    fires: true
    at: 0000/index.xml
    edits:
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], replace: 'Reference 1', with: '　' }
  - name: no title element
    fires: true
    cites: [qa36-3]
    edits:
      - { in: 0000/index.xml, replace: '<title>Reference 1</title>', with: '' }
  - name: in Japan's Module 1
    base: jp
    profile: jp
    fires: true
    at: 0001/m1/jp/jp-regional-index.xml
    edits:
      - { in: [0001/m1/jp/jp-regional-index.xml, 0002/m1/jp/jp-regional-index.xml], replace: '<title>照会事項回答', with: '<title> ' }
  - name: a delete leaf
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '' }
  - name: a delete leaf where none is exempt
    fires: true
    params: { exempt: [] }
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '' }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a delete leaf without a title
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '' }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, no title
    base: us
    profile: us
    fires: true
    cites: [fda-1289]
    severity: warning
    edits:
      - { in: 0002/index.xml, replace: '<title>Amendment</title>', with: '' }
