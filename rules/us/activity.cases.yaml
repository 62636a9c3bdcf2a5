base: us
profile: us
alone: true
cases:
  - name: the base
    fires: false
  - name: an amendment that names itself
    fires: true
    cites: [us-A10]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '>0001<', with: '>0002<' }
  - name: a later sequence
    fires: true
    cites: [us-A7]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '>0001<', with: '>0007<' }
  - name: another type
    fires: true
    cites: [us-A8]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdast1', with: 'fdast3' }
  - name: an annual report under the id of the application
    fires: true
    cites: [us-A9]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdast1', with: 'fdast5' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst6' }
  - name: a second application
    fires: true
    cites: [us-A11]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst3' }
  - name: an application after its presubmission
    fires: false
    edits:
      - { in: 0001/m1/us/us-regional.xml, replace: 'fdasst3', with: 'fdasst2' }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdasst4', with: 'fdasst3' }
  - name: the first sequence is absent
    fires: false
    not_checked: true
    then:
      - { remove: "0001" }
