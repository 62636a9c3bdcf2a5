base: us
profile: us
alone: true
cases:
  - name: a labeling supplement
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast4" supplement-effective-date-type="fdasedt2">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst3' }
  - name: IND safety reports in an NDA
    fires: true
    cites: [fda-2034]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast9">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst6' }
  - name: an annual report as an application
    fires: true
    cites: [fda-2022]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast5">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst3' }
  - name: a supplement without its date type
    fires: true
    cites: [us-A17]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"fdast1">0001', with: '"fdast4">0002' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst3' }
