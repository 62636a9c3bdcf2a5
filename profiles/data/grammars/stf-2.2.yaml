# ICH Study Tagging File 2.2.
elements:
  ectd:study:
    content: "study-identifier, study-document"
    attributes:
      xmlns:ectd: fixed http://www.ich.org/ectd
      xmlns:xlink: fixed http://www.w3.org/1999/xlink
      xml:lang: optional
      dtd-version: fixed $version
  study-identifier: { content: "title, study-id, category*" }
  title: { content: "#PCDATA" }
  study-id: { content: "#PCDATA" }
  category: { content: "#PCDATA", attributes: { name: required, info-type: required } }
  study-document: { content: "(doc-content | content-block)*" }
  doc-content:
    content: "title?, property*, file-tag*"
    attributes:
      xlink:href: required
      xlink:type: fixed simple
      test: optional
  content-block: { content: "block-title, property*, file-tag*, (doc-content | content-block)*" }
  block-title: { content: "#PCDATA" }
  file-tag: { content: property*, attributes: { name: required, info-type: required } }
  property: { content: "#PCDATA", attributes: { name: required, info-type: required } }
