name: ich
edition: "1.18"
title: ICH eCTD Specification 3.2.2 with Q&A 1.18
extends: ich@1.12
documents: [ich-qa@1.18, ich-stf@2.6.1]
rules:
  "ich/*": on
  "pdf/*": on
  # Q&A 46 leaves versions after 1.4 to the regions, and Q&A 55 repeats that.
  pdf/version: { sources: [qa-55], when: [{ variant: [message, catalog], severity: info }] }
