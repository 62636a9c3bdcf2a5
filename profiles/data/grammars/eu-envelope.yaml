# The EU envelope: what every version has.
values:
  mode: [single, grouping, worksharing]
  procedure: [centralised, national, mutual-recognition, decentralised]
elements:
  eu-envelope: { content: envelope+ }
  number: { content: "#PCDATA" }
  applicant: { content: "#PCDATA" }
  agency: { content: EMPTY, attributes: { code: required agency } }
  procedure: { content: EMPTY, attributes: { type: required procedure } }
  invented-name: { content: "#PCDATA" }
  inn: { content: "#PCDATA" }
  sequence: { content: "#PCDATA" }
  related-sequence: { content: "#PCDATA" }
  submission-description: { content: "#PCDATA" }
