base: eu
profile: ich
alone: true
cases:
  - name: 1,025 bytes
    fires: true
    at: 0002/index.xml:10
    cites: [spec6-title-length]
    severity: warning
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '{{repeat 1025 a}}' }
  - name: 1,024 bytes
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '{{repeat 1024 a}}' }
  - name: 342 Japanese characters
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '{{repeat 342 あ}}' }
  - name: 341 Japanese characters
    fires: false
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '{{repeat 341 あ}}' }
