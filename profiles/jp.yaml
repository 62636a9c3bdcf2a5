# Japan's adoption of the ICH Submission Formats is not established, so Appendix 7 still applies.
name: jp
edition: "1.29"
title: Japan (MHLW notice of 2008), with ICH Q&A 1.29
extends: [ich@1.18, ./parts/jp-notice.yaml]
documents: [ich-qa@1.29]
rules:
  ich/repeated-heading: on
  pdf/version: { params: { newest: "1.7" }, sources: [qa-71] }
  pdf/pdf-a: { params: { accepted_parts: [1, 2] }, sources: [qa-80] }
