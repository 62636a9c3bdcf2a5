name: ich
edition: "1.33"
title: ICH eCTD Specification 3.2.2 with Q&A 1.33 and Submission Formats 1.3, and eCTD 4.0
extends: [ich@1.18, ./parts/v4.yaml]
documents: [ich-qa@1.29, ich-qa@1.33, ich-formats@1.3]
rules:
  "ich/*": on
  "pdf/*": on
  ich/pdf-size: { params: { max_mb: 500, advised_mb: 100 }, sources: [formats-2.3] }
  # Q&A 4 was withdrawn in November 2011.
  ich/excipients: off

  # Whole PDFs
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

  # Fonts, pages and images
  pdf/font-embedding: { sources: [formats-2.4] }
  pdf/font-type: { params: { advised: [OpenType, TrueType] }, sources: [formats-2.4] }
  pdf/font-size: { params: { minimum: 8, body: 9 }, sources: [formats-2.4.1] }
  pdf/margins:
    # A landscape page is bound at its top.
    params: { portrait: { left: 25, right: 10 }, landscape: { left: 10, right: 10, top: 25 } }
    sources: [formats-2.6]
  pdf/scanned: { sources: [formats-2.8] }
  pdf/compression:
    # Flate and CCITT lose nothing, so they are let pass.
    params: { discouraged: { jpeg: JPEG, lzw: LZW }, colour: JPEG 2000, black_and_white: JBIG2 }
    sources: [formats-2.10]

  # Links and bookmarks
  pdf/link-relative: { sources: [formats-2.13] }
  pdf/inherit-zoom: { sources: [formats-2.13] }
  pdf/bookmark-depth: { sources: [formats-2.13] }
  pdf/bookmarks: { params: { from_pages: 5, exempt: ["3.3", "4.3", "5.4"] }, sources: [formats-2.13] }

  ich/stf-reference: { params: { needs_sequence_folder: true } }
