base: eu
profile: ich
alone: true
cases:
  - name: a blank title
    fires: true
    at: 0000/index.xml:42
    cites: [qa36-20]
    severity: error
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="study".*', with: "<node-extension><title> </title>\n${0}\n</node-extension>" }
  - name: a title
    fires: false
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="study".*', with: "<node-extension><title>Study 101</title>\n${0}\n</node-extension>" }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, no title
    base: eu
    profile: eu
    fires: true
    cites: [eu-12.1]
    severity: error
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="ref-1".*', with: '<node-extension><title></title>${0}</node-extension>' }
