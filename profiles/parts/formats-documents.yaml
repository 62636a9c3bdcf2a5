# What Q&A 71 and 80 and the Submission Formats change in the rules on whole PDFs.
rules:
  pdf/readable: { sources: [formats-2.2] }
  pdf/password: { sources: [formats-2.17] }
  pdf/security:
    sources: [formats-2.17]
    # Restrictions are tolerated while printing and copying still work.
    when: [{ variant: [editing, encrypted], severity: warning }]
  pdf/version: { severity: warning, params: { newest: "1.7" }, sources: [qa-71, formats-2.2] }
  pdf/pdf-a: { params: { accepted_parts: [1, 2] }, sources: [qa-80] }
  pdf/fast-web-view: { sources: [formats-2.16] }
  pdf/initial-view: { sources: [formats-2.15] }
  pdf/plug-ins: { sources: [formats-2.1] }
  pdf/page-size: { sources: [formats-2.6] }
