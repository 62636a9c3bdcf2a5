base: eu
profile: ich
alone: true
cases:
  - name: directly in 5.3, which the DTD forbids too
    fires: true
    cites: [spec6-node-extension, qa36-3]
    severity: error
    edits:
      - { in: 0000/index.xml, pattern: '(?s)<m5-3-5-reports.*(<leaf ID="study".*?</leaf>).*</m5-3-5-reports[^>]*>', with: "<node-extension><title>Study 101</title>\n${1}\n</node-extension>" }
  - name: nested under a lowest-level heading
    fires: false
    also: [ich/node-extension]
    edits:
      - { in: 0000/index.xml, pattern: '<leaf ID="study".*', with: "<node-extension><title>Study 101</title>\n${0}\n</node-extension>" }
      - { in: 0000/index.xml, pattern: '<leaf ID="study".*', with: "<node-extension><title>Report</title>\n${0}\n</node-extension>" }
