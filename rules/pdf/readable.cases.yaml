base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: an empty file
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [spec7-plug-ins]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, text: "" }
  - name: a transfer that broke off
    fires: true
    edits:
      - { truncate: 0000/m5/54-lit-ref/reference-1.pdf, to: 600 }
  - name: a PDF with nothing sound between its ends
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, text: "%PDF-1.4\nlost\nstartxref\n9\n%%EOF\n" }
  - name: a saved web page
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, text: "<!DOCTYPE html><html><body>Sign in</body></html>" }
  - name: plain text
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, text: "To follow." }
  - name: bytes of no known format
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, hex: "0001020304050607" }
  - name: a TIFF image has its own rule
    fires: false
    also: [ich/tiff]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, hex: 49492a0008000000 }
  - name: so has a file that cannot be read
    fires: false
    also: [ich/unreadable-file]
    edits:
      - { unreadable: 0000/m5/54-lit-ref/reference-1.pdf }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a file that is cut short
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.5]
    severity: error
    edits:
      - { truncate: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, to: 700 }

  # FDA's criteria
  - name: US, the base
    base: us
    profile: us
    fires: false
  - name: US, a form that is cut short
    base: us
    profile: us
    fires: true
    cites: [fda-3102]
    severity: warning
    edits:
      - { truncate: 0002/m1/us/form-356h.pdf, to: 700 }
  - name: eCTD 4.0, not a PDF
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-529]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, text: damaged }
