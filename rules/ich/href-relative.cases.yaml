base: eu
profile: ich
alone: true
cases:
  - name: a drive letter
    fires: true
    at: 0000/index.xml:47
    cites: [spec6-href-relative]
    severity: error
    edits:
      - { in: 0000/index.xml, replace: '"m5/54-lit-ref/reference-1', with: '"C:/ectd/0000/m5/54-lit-ref/reference-1' }
  - name: the base passes
    fires: false
  - name: a web address
    fires: true
    edits:
      - { in: 0000/index.xml, replace: 'm5/54-lit-ref/reference-1.pdf', with: 'https://example.org/paper.pdf' }
      - { remove: 0000/m5/54-lit-ref/reference-1.pdf }
  - name: a leading slash
    fires: true
    edits:
      - { in: 0000/index.xml, replace: '"m5/54-lit-ref/reference-1', with: '"/m5/54-lit-ref/reference-1' }
  - name: paths that climb to the application folder
    base: jp
    profile: jp
    fires: false
