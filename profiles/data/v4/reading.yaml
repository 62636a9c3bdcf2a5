# How an eCTD 4.0 message is read.

# The region that owns each branch of OIDs.
regions:
  2.16.840.1.113883.3.989.5.1.1: eu
  2.16.840.1.113883.3.989.5.1.2: us
  2.16.840.1.113883.3.989.5.1.3: jp
  2.16.840.1.113883.3.6905: eu

# The heading attribute that each type of keyword becomes. Where 3.2.2 has a name for it, this is that name.
attributes:
  ich_keyword_type_1: indication
  ich_keyword_type_2: substance
  ich_keyword_type_3: manufacturer
  ich_keyword_type_4: product-name
  ich_keyword_type_5: dosageform
  ich_keyword_type_6: excipient
  ich_keyword_type_7: container
  ich_keyword_type_8: study
  ich_keyword_type_10: site-id
  ich_keyword_type_11: group-title
  ich_keyword_type_12: facility
  ich_keyword_type_13: component
  ich_keyword_type_14: descriptor
  ich_document_type: document-type
  ich_duration: duration
  ich_route: route-of-admin
  ich_species: species
  ich_type_of_control: type-of-control
  ich_study_group_order: study-group-order
  us_form_type: form-type
  us_keyword_definition_type_1: material-id
  us_keyword_definition_type_2: issue-date
  us_promo_document_type: promotional-material-doc-type
  us_promo_material_audience_type: promotional-material-audience-type
  us_promo_material_type: promotional-material-type
