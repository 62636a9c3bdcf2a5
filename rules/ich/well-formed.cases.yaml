base: eu
profile: ich
alone: true
cases:
  - name: a bare ampersand
    fires: true
    at: 0002/index.xml:10
    cites: [qa36-3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: 'Safety & Efficacy' }
  - name: the base passes
    fires: false
  - name: a regional backbone with a wrong end tag
    fires: true
    at: 0002/m1/eu/eu-regional.xml:10
    cites: [qa36-10, qa36-7]
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: '</applicant>', with: '</aplicant>' }
  - name: Japan's Module 1
    base: jp
    profile: jp
    fires: true
    at: 0002/m1/jp/jp-regional-index.xml:4
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, replace: '</doc-id>', with: '</docid>' }
  - name: a broken first sequence sets off nothing in later ones
    fires: true
    at: 0000/index.xml:6
    edits:
      - { in: 0000/index.xml, replace: '</title>', with: '</titel>' }
  - name: an empty file
    fires: true
    edits:
      - { write: 0002/index.xml, text: '' }
  - name: not XML
    fires: true
    edits:
      - { write: 0002/index.xml, text: 'Table of contents' }
  - name: no last end tag
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '</ectd:ectd>', with: '' }
  - name: cut short in the prolog
    fires: true
    edits:
      - { write: 0002/index.xml, text: '<?xml version="1.0"?><!-- unfinished' }
  - name: a bare less-than sign
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: 'Age < 18' }
  - name: an HTML entity
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: 'A&nbsp;B' }
  - name: an attribute twice
    fires: true
    edits:
      - { in: 0002/index.xml, after: 'ID="ref-2-delete"', insert: ' operation="delete"' }
  - name: a control character
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: "A\x0bB" }
  - name: a value without quotes
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'operation="delete"', with: 'operation=delete' }
  - name: no space between attributes
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '" operation="delete"', with: '"operation="delete"' }
  - name: two hyphens in a comment
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '<!-- a -- b -->' }
  - name: a blank first line
    fires: true
    edits:
      - { in: 0002/index.xml, before: '<?xml version', insert: "\n" }
  - name: text after the root
    fires: true
    edits:
      - { in: 0002/index.xml, after: '</ectd:ectd>', insert: 'end' }
  - name: an unknown encoding
    fires: true
    edits:
      - { in: 0002/index.xml, replace: 'UTF-8', with: 'UTF-9' }
  - name: endless nesting
    fires: true
    edits:
      - { in: 0002/index.xml, after: '<m5-4-literature-references>', insert: '{{repeat 5000 <a>}}' }
  - name: an entity that refers to itself
    fires: true
    edits:
      - { in: 0002/index.xml, replace: '.dtd">', with: '.dtd" [<!ENTITY a "&a;">]>' }
      - { in: 0002/index.xml, replace: 'Withdrawn Reference 2', with: '&a;' }
  - name: single quotes, standalone and a byte-order mark
    fires: false
    edits:
      - { in: 0002/index.xml, replace: '"UTF-8"?>', with: '"UTF-8" standalone="no" ?>' }
      - { in: 0002/index.xml, replace: '"', with: '''', all: true }
      - { encode: 0002/index.xml, as: utf-8-bom }
  - name: an unreadable file is no syntax error
    fires: false
    also: [ich/unreadable-file]
    edits:
      - { unreadable: 0002/index.xml }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, index.xml is malformed
    base: eu
    profile: eu
    fires: true
    cites: [eu-7.3]
    severity: error
    edits:
      - { in: 0002/index.xml, replace: '</title>', with: '</titel>' }
  - name: EU, eu-regional.xml is malformed
    base: eu
    profile: eu
    fires: true
    cites: [eu-9.3]
    severity: error
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, replace: 'Sample Pharma', with: 'A & B' }
  - name: eCTD 4.0, a message that is cut short
    base: v4
    profile: ich
    fires: true
    cites: [eCTD4-001]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: '</PORP_IN000001UV>', with: '' }
