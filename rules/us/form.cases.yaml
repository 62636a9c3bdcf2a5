base: us
profile: us
alone: true
cases:
  - name: a form with its own scripts and security
    fires: false
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V (209876) /AA << /K << /S /JavaScript /JS (1) >> >> >>] >>", encrypt: { deny: [modify] }, linearized: false } }
  - name: no form
    fires: true
    cites: [fda-7]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, pattern: '<form .*\n', with: '' }
      - { remove: 0002/m1/us/form-356h.pdf }
  - name: a flattened form
    fires: true
    cites: [fda-7]
    severity: error
    edits:
      - { write: 0002/m1/us/form-356h.pdf }
  - name: Form 1571 in an NDA
    fires: true
    cites: [us-A16, fda-7]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaft2', with: 'fdaft1' }
  - name: a master file needs none
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, pattern: '<form .*\n', with: '' }
      - { remove: 0002/m1/us/form-356h.pdf }
      - { in: 0002/m1/us/us-regional.xml, replace: 'fdaat1', with: 'fdaat5' }
  - name: a name without the number
    fires: true
    cites: [us-A23]
    severity: info
    edits:
      - { move: 0002/m1/us/form-356h.pdf, to: 0002/m1/us/form.pdf }
      - { in: 0002/m1/us/us-regional.xml, replace: 'form-356h', with: 'form' }
