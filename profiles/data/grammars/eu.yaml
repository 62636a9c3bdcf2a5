# EU Module 1: the headings of every version.
values:
  pi-doc-type: [spc, annex2, outer, interpack, impack, other, pl, combined]
elements:
  eu:eu-backbone:
    content: "eu-envelope, m1-eu"
    attributes:
      xmlns:eu: fixed http://europa.eu.int
      xmlns:xlink: fixed http://www.w3c.org/1999/xlink
      xml:lang: optional
      dtd-version: fixed $version
  specific: { content: "(leaf | node-extension)*", attributes: { country: required country } }
  pi-doc:
    content: "(leaf | node-extension)*"
    attributes:
      xml:lang: required language
      type: required pi-doc-type
      country: required country
heading_defaults:
  lowest: "(leaf | node-extension)*"
headings:
  m1-eu:
    m1-0-cover:
      content: specific+
    m1-2-form?:
      content: specific+
    m1-3-pi?:
      m1-3-1-spc-label-pl?:
        content: pi-doc+
      m1-3-2-mockup?:
        content: specific+
      m1-3-3-specimen?:
        content: specific+
      m1-3-4-consultation?:
        content: specific+
      m1-3-5-approved?:
        content: specific+
      m1-3-6-braille?:
    m1-4-expert?:
      m1-4-1-quality?:
      m1-4-2-non-clinical?:
      m1-4-3-clinical?:
    m1-5-specific?:
      m1-5-1-bibliographic?:
      m1-5-2-generic-hybrid-bio-similar?:
      m1-5-3-data-market-exclusivity?:
      m1-5-4-exceptional-circumstances?:
      m1-5-5-conditional-ma?:
    m1-6-environrisk?:
      content: "(m1-6-1-non-gmo | m1-6-2-gmo)?"
      m1-6-1-non-gmo:
      m1-6-2-gmo:
    m1-7-orphan?:
      m1-7-1-similarity?:
      m1-7-2-market-exclusivity?:
    m1-8-pharmacovigilance?:
      m1-8-1-pharmacovigilance-system?:
      m1-8-2-risk-management-system?:
    m1-9-clinical-trials?:
    m1-10-paediatrics?:
    m1-responses?:
      content: specific+
    m1-additional-data?:
      content: specific+
