# Japan's Module 1, schema 1.0.
namespace: universal
elements:
  universal:
    content: document-identifier, document
    attributes: { lang: required language, schema-version: required }
  document-identifier: { content: "title, doc-id, category*" }
  document: { content: "(doc-content | content-block)*" }
  doc-content:
    content: title?, property*, file-tag*, description?
    attributes: { xlink:type: fixed simple, xlink:href: optional, param: optional }
  content-block:
    content: block-title, property*, file-tag*, (doc-content | content-block)*
    attributes: { param: optional }
  file-tag: { content: property*, attributes: { name: required, info-type: required } }
  title: { content: "#PCDATA" }
  doc-id: { content: "#PCDATA" }
  block-title: { content: "#PCDATA" }
  description: { content: ANY }
  category: { content: ANY, attributes: { name: required, info-type: required } }
  property: { content: ANY, attributes: { name: required, info-type: required, param: optional } }
