# Japan's adoption of the ICH Submission Formats is not established, so Appendix 7 still applies.
name: jp
edition: "1.29"
title: Japan (MHLW notice of 2008), with ICH Q&A 1.29, and ICH eCTD 4.0
extends: [ich@1.18, ./parts/jp-notice.yaml, ./parts/v4.yaml]
documents: [ich-qa@1.29]
rules:
  ich/repeated-heading: on
  pdf/version: { params: { newest: "1.7" }, sources: [qa-71] }
  pdf/pdf-a: { params: { accepted_parts: [1, 2] }, sources: [qa-80] }
  # The limit of 100 MB is one of 3.2.2, and Japan's for 4.0 is not known.
  ich/pdf-size: { when: [{ where: { sequence.format: "4.0" }, severity: warning }] }
  v4/regional-rules: { params: { region: jp } }
