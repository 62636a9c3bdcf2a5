# What the Submission Formats change in the rules on fonts, pages and images.
rules:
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
