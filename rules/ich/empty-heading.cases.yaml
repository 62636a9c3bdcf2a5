base: eu
profile: ich
alone: true
cases:
  - name: a lowest-level heading
    fires: true
    at: 0001/index.xml:9
    cites: [qa36-16]
    severity: error
    edits:
      - { in: 0001/index.xml, before: '<m2-5-clinical-overview>', insert: "<m2-2-introduction/>\n" }
  - name: a delete leaf fills a heading
    fires: false
  - name: a higher heading
    fires: true
    edits:
      - { in: 0001/index.xml, before: '</ectd:ectd>', insert: '<m4-nonclinical-study-reports/>' }
  - name: nested empty headings give one finding
    fires: true
    edits:
      - { in: 0001/index.xml, before: '</ectd:ectd>', insert: '<m5-clinical-study-reports><m5-4-literature-references></m5-4-literature-references></m5-clinical-study-reports>' }
  - name: a node extension
    fires: true
    cites: [qa36-3]
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<node-extension><title>Papers</title></node-extension>' }
  - name: a regional heading
    fires: true
    at: 0002/m1/eu/eu-regional.xml
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, after: '</m1-0-cover>', insert: '<m1-2-form><specific country="ema"/></m1-2-form>' }
  - name: Japan's blocks may be empty
    base: jp
    profile: jp
    fires: false

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, an empty country
    base: eu
    profile: eu
    fires: true
    cites: [eu-10.1]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"></specific>' }
