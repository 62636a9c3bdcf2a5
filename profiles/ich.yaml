name: ich
edition: "1.33"
title: ICH eCTD Specification 3.2.2 with Q&A 1.33 and Submission Formats 1.3
extends: ich@1.18
documents: [ich-qa@1.29, ich-qa@1.33, ich-formats@1.3]
rules:
  "ich/*": on
  ich/pdf-size: { params: { max_mb: 500, advised_mb: 100 }, sources: [formats-2.3] }
  # Q&A 4 was withdrawn in November 2011.
  ich/excipients: off
