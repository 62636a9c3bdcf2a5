# The leaf and the node extension, which the ICH, EU and US backbones share.
values:
  operation: [new, append, replace, delete]
  show: [new, replace, embed, other, none]
  actuate: [onLoad, onRequest, other, none]
elements:
  leaf:
    content: "title, link-text?"
    attributes:
      ID: required ID
      application-version: optional
      version: optional
      font-library: optional
      operation: required operation
      modified-file: optional
      checksum: required
      checksum-type: required
      keywords: optional
      xmlns:xlink: fixed http://www.w3c.org/1999/xlink
      xlink:type: fixed simple
      xlink:role: optional
      xlink:href: optional
      xlink:show: optional show
      xlink:actuate: optional actuate
      xml:lang: optional
  title: { content: "#PCDATA" }
  link-text: { content: "(#PCDATA | xref)*" }
  xref:
    content: EMPTY
    attributes:
      ID: required ID
      xmlns:xlink: fixed http://www.w3c.org/1999/xlink
      xlink:type: fixed simple
      xlink:role: optional
      xlink:title: required
      xlink:href: required
      xlink:show: optional show
      xlink:actuate: optional actuate
  node-extension: { content: "title, (leaf | node-extension)+", attributes: { ID: optional ID, xml:lang: optional } }
