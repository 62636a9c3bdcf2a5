name: ich
edition: "1.18"
title: ICH eCTD Specification 3.2.2 with Q&A 1.18
extends: ich@1.12
documents: [ich-qa@1.18]
rules:
  "ich/*": on
