base: eu
profile: eu
alone: true
cases:
  - name: a variable part
    fires: false
    edits:
      - { move: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0000/m2/25-clin-over/clinical-overview-asthma.pdf }
      - { in: 0000/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/25-clin-over/clinical-overview-asthma.pdf' }
  - name: the prefix of a master file
    fires: false
    edits:
      - { move: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0000/m2/25-clin-over/ap-clinical-overview.pdf }
      - { in: 0000/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/25-clin-over/ap-clinical-overview.pdf' }
  - name: another name
    fires: true
    cites: [eu-15.BP3]
    severity: warning
    edits:
      - { move: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0000/m2/25-clin-over/overview.pdf }
      - { in: 0000/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/25-clin-over/overview.pdf' }
  - name: a cover letter without its country
    fires: true
    edits:
      - { in: 0002/m1/eu/eu-regional.xml, before: '</m1-0-cover>', insert: '<specific country="common"><leaf ID="letter" operation="new" checksum-type="md5" checksum="{{md5}}" xlink:href="10-cover/common/cover.pdf"><title>Document</title></leaf></specific>' }
      - { write: 0002/m1/eu/10-cover/common/cover.pdf }
  - name: a file directly in a module
    fires: true
    also: [pdf/link-target]
    edits:
      - { move: 0000/m2/25-clin-over/clinical-overview.pdf, to: 0000/m2/clinical-overview.pdf }
      - { in: 0000/index.xml, replace: 'm2/25-clin-over/clinical-overview.pdf', with: 'm2/clinical-overview.pdf' }
