base: jp
profile: jp
alone: true
cases:
  - name: the base passes
    fires: false
  - name: a password to open
    fires: true
    at: 0000/m5/54-lit-ref/reference-1.pdf
    cites: [qa36-21, jp-9.2]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: secret } } }
  - name: the same under the Submission Formats
    fires: true
    base: eu
    profile: ich
    cites: [qa36-21, formats-2.17]
    severity: error
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: secret } } }
  - name: a certificate to open
    fires: true
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, text: "%PDF-1.4\n1 0 obj\n<< /Type /Catalog /Pages 2 0 R >>\nendobj\n2 0 obj\n<< /Type /Pages /Kids [3 0 R] /Count 1 >>\nendobj\n3 0 obj\n<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] >>\nendobj\n4 0 obj\n<< /Filter /Adobe.PubSec /SubFilter /adbe.pkcs7.s4 /V 2 /Length 128 >>\nendobj\nxref\n0 5\n0000000000 65535 f \n0000000009 00000 n \n0000000058 00000 n \n0000000115 00000 n \n0000000186 00000 n \ntrailer\n<< /Root 1 0 R /Encrypt 4 0 R /Size 5 /ID [<01> <01>] >>\nstartxref\n272\n%%EOF\n" }
  - name: an empty password has its own rule
    fires: false
    also: [pdf/security]
    edits:
      - { write: 0000/m5/54-lit-ref/reference-1.pdf, pdf: { encrypt: { password: "" } } }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a password
    base: eu
    profile: eu
    fires: true
    cites: [eu-16.2]
    severity: error
    edits:
      - { write: 0000/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/tox-01.pdf, pdf: { encrypt: { password: secret } } }
  - name: eCTD 4.0, a password
    base: v4
    profile: us
    fires: true
    cites: [US-eCTD4-535]
    severity: warning
    edits:
      - { write: 2/m3/32-sub/general-information.pdf, pdf: { encrypt: { password: secret } } }
