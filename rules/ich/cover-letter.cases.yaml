base: eu
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: only a tracking table
    fires: true
    at: 0002/m1/eu/eu-regional.xml
    cites: [spec5-cover-letter]
    severity: warning
    edits:
      - { remove: 0002/m1/eu/10-cover/ema/ema-cover.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, pattern: '<leaf ID="cover".*\n', with: '' }
  - name: a letter in Word format
    fires: true
    edits:
      - { remove: 0002/m1/eu/10-cover/ema/ema-cover.pdf }
      - { write: 0002/m1/eu/10-cover/ema/ema-cover.docx }
      - { in: 0002/m1/eu/eu-regional.xml, replace: ema-cover.pdf, with: ema-cover.docx }
  - name: any name under the heading
    fires: false
    edits:
      - { move: 0002/m1/eu/10-cover/ema/ema-cover.pdf, to: 0002/m1/eu/10-cover/ema/letter.pdf }
      - { in: 0002/m1/eu/eu-regional.xml, replace: ema-cover.pdf, with: letter.pdf }
  - name: a leaf whose file is absent
    fires: false
    also: [ich/missing-file]
    edits:
      - { remove: 0002/m1/eu/10-cover/ema/ema-cover.pdf }
