base: eu
profile: ich
alone: true
cases:
  - name: a study in a node extension
    fires: true
    at: 0000/index.xml:42
    cites: [spec6-node-extension]
    severity: info
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="study".*', with: "<node-extension><title>Study 101</title>\n${0}\n</node-extension>" }
  - name: the base passes
    fires: false
  - name: Japan wants consultation
    base: jp
    profile: jp
    fires: true
    severity: warning
    cites: [jp-6.1.1]
    edits:
      - { in: [0000/index.xml, 0001/index.xml, 0002/index.xml], pattern: '<leaf ID="study".*', with: "<node-extension><title>Study 101</title>\n${0}\n</node-extension>" }
