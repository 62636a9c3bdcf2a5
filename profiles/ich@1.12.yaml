name: ich
edition: "1.12"
title: ICH eCTD Specification 3.2.2 with Q&A 1.12
documents: [ich-spec@3.2.2, ich-qa@1.12]
rules:
  "ich/*": on
  "pdf/*": on
  # Item 11 of the checklist covers index-md5.txt only from 1.18 on.
  ich/index-checksum: off
