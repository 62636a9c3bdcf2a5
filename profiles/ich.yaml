name: ich
edition: "1.33"
title: ICH eCTD Specification 3.2.2 with Q&A 1.33 and Submission Formats 1.3
extends: [ich@1.18, ./parts/formats.yaml, ./parts/formats-links.yaml]
