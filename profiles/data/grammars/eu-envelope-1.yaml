# The EU envelope before version 3.0.
elements:
  envelope:
    content: "submission, applicant, agency, procedure, invented-name+, inn*, sequence, related-sequence*, submission-description"
    attributes:
      country: required envelope-country
  submission: { content: "number?, tracking", attributes: { type: required submission-type, mode: optional mode } }
  tracking: { content: number+ }
