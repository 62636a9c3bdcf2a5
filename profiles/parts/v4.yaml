# ICH's rules for eCTD 4.0. The rules on files and PDFs that suit both formats need no setting here.
documents: [ich-v4@1.6, ich-v4@1.7]
rules:
  "v4/*": on
