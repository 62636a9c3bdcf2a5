# The EU envelope from version 3.0 on.
elements:
  envelope:
    content: "identifier, submission, submission-unit, applicant, agency, procedure, invented-name+, inn*, sequence, related-sequence+, submission-description"
    attributes:
      country: required envelope-country
  submission:
    content: "number?, procedure-tracking"
    attributes:
      type: required submission-type
      mode: optional mode
  identifier: { content: "#PCDATA" }
  procedure-tracking: { content: number+ }
  submission-unit: { content: EMPTY, attributes: { type: required submission-unit } }
