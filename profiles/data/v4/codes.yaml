# The code lists of eCTD 4.0, by their OIDs without the last number, which is the version.
# `newest` is the latest version that is known, and `for` the element whose code the list holds.
# The ICH lists (copyright ICH) are those of vocabulary package 1.0.3, and FDA's those of vocabulary 1.1,
# both from second-hand transcriptions. Of the EU's lists only the OIDs are known.

2.16.840.1.113883.3.989.2.2.1.1:
  name: ICH contexts of use
  for: contextOfUse
  newest: 6
  retired: [ich_2]
  codes: [ich_2.2, ich_2.3, ich_2.3.i, ich_2.3.s, ich_2.3.p, ich_2.3.a.1, ich_2.3.a.2, ich_2.3.a.3, ich_2.3.r,
    ich_2.4, ich_2.5, ich_2.6.1, ich_2.6.2, ich_2.6.3, ich_2.6.4, ich_2.6.5, ich_2.6.6, ich_2.6.7, ich_2.7.1,
    ich_2.7.2, ich_2.7.3, ich_2.7.4, ich_2.7.5, ich_2.7.6, ich_3.2.s, ich_3.2.s.1, ich_3.2.s.2,
    ich_3.2.s.2.1, ich_3.2.s.2.2, ich_3.2.s.2.3, ich_3.2.s.2.4, ich_3.2.s.2.5, ich_3.2.s.2.6, ich_3.2.s.3,
    ich_3.2.s.3.1, ich_3.2.s.3.2, ich_3.2.s.4, ich_3.2.s.4.1, ich_3.2.s.4.2, ich_3.2.s.4.3, ich_3.2.s.4.4,
    ich_3.2.s.4.5, ich_3.2.s.5, ich_3.2.s.6, ich_3.2.s.7, ich_3.2.s.7.1, ich_3.2.s.7.2, ich_3.2.s.7.3,
    ich_3.2.p, ich_3.2.p.1, ich_3.2.p.2, ich_3.2.p.2.1, ich_3.2.p.2.2, ich_3.2.p.2.3, ich_3.2.p.2.4,
    ich_3.2.p.2.5, ich_3.2.p.2.6, ich_3.2.p.3, ich_3.2.p.3.1, ich_3.2.p.3.2, ich_3.2.p.3.3, ich_3.2.p.3.4,
    ich_3.2.p.3.5, ich_3.2.p.4, ich_3.2.p.4.1, ich_3.2.p.4.2, ich_3.2.p.4.3, ich_3.2.p.4.4, ich_3.2.p.4.5,
    ich_3.2.p.4.6, ich_3.2.p.5, ich_3.2.p.5.1, ich_3.2.p.5.2, ich_3.2.p.5.3, ich_3.2.p.5.4, ich_3.2.p.5.5,
    ich_3.2.p.5.6, ich_3.2.p.6, ich_3.2.p.7, ich_3.2.p.8, ich_3.2.p.8.1, ich_3.2.p.8.2, ich_3.2.p.8.3,
    ich_3.2.a, ich_3.2.a.1, ich_3.2.a.2, ich_3.2.a.3, ich_3.2.r, ich_3.3, ich_4.2.1.1, ich_4.2.1.2,
    ich_4.2.1.3, ich_4.2.1.4, ich_4.2.2.1, ich_4.2.2.2, ich_4.2.2.3, ich_4.2.2.4, ich_4.2.2.5, ich_4.2.2.6,
    ich_4.2.2.7, ich_4.2.3.1, ich_4.2.3.2, ich_4.2.3.3.1, ich_4.2.3.3.2, ich_4.2.3.4.1, ich_4.2.3.4.2,
    ich_4.2.3.4.3, ich_4.2.3.5.1, ich_4.2.3.5.2, ich_4.2.3.5.3, ich_4.2.3.5.4, ich_4.2.3.6, ich_4.2.3.7.1,
    ich_4.2.3.7.2, ich_4.2.3.7.3, ich_4.2.3.7.4, ich_4.2.3.7.5, ich_4.2.3.7.6, ich_4.2.3.7.7, ich_4.3,
    ich_5.2, ich_5.3.1.1, ich_5.3.1.2, ich_5.3.1.3, ich_5.3.1.4, ich_5.3.2.1, ich_5.3.2.2, ich_5.3.2.3,
    ich_5.3.3.1, ich_5.3.3.2, ich_5.3.3.3, ich_5.3.3.4, ich_5.3.3.5, ich_5.3.4.1, ich_5.3.4.2, ich_5.3.5.1,
    ich_5.3.5.2, ich_5.3.5.3, ich_5.3.5.4, ich_5.3.6, ich_5.3.7, ich_5.4]

2.16.840.1.113883.3.989.2.2.1.3:
  name: ICH document types
  for: keyword
  newest: 4
  codes: { ich_document_type_1: preclinical study report, ich_document_type_2: legacy clinical study report,
    ich_document_type_3: synopsis, ich_document_type_4: study report body,
    ich_document_type_5: protocol or amendment, ich_document_type_6: sample case report form,
    ich_document_type_7: iec irb consent form list, ich_document_type_8: list description investigator site,
    ich_document_type_9: signatures investigators, ich_document_type_10: list patients with batches,
    ich_document_type_11: randomisation scheme, ich_document_type_12: audit certificates report,
    ich_document_type_13: statistical methods interim analysis plan,
    ich_document_type_14: inter-laboratory standardisation methods quality assurance,
    ich_document_type_15: publications based on study,
    ich_document_type_16: publications referenced in report, ich_document_type_17: discontinued patients,
    ich_document_type_18: protocol deviations,
    ich_document_type_19: patients excluded from efficacy analysis, ich_document_type_20: demographic data,
    ich_document_type_21: compliance and drug concentration data,
    ich_document_type_22: individual efficacy response data, ich_document_type_23: adverse event listings,
    ich_document_type_24: listing individual laboratory measurements by patient,
    ich_document_type_25: case report forms, ich_document_type_26: available on request,
    ich_document_type_27: assay validation, ich_document_type_28: biomarkers,
    ich_document_type_29: data monitoring review committees, ich_document_type_30: device information,
    ich_document_type_31: diagnostic tests, ich_document_type_32: gene therapy,
    ich_document_type_33: patient reported outcomes, ich_document_type_34: pharmacodynamics,
    ich_document_type_35: pharmacogenomics, ich_document_type_36: pharmacokinetics,
    ich_document_type_37: quality of life, ich_document_type_38: stem cells,
    ich_document_type_39: abuse liability, ich_document_type_40: antibody,
    ich_document_type_41: healthcare utilisation, ich_document_type_42: other data not specified,
    ich_document_type_43: pk/pd relationship, ich_document_type_44: specialty report,
    ich_document_type_45: bimo, ich_document_type_46: foreign clinical studies not under ind,
    ich_document_type_47: data tabulation dataset legacy,
    ich_document_type_48: data tabulation data definition, ich_document_type_49: data listing dataset,
    ich_document_type_50: data listing data definition, ich_document_type_51: analysis dataset legacy,
    ich_document_type_52: analysis program, ich_document_type_53: analysis data definition,
    ich_document_type_54: annotated crf, ich_document_type_55: ecg, ich_document_type_56: image,
    ich_document_type_57: subject profiles, ich_document_type_58: safety report,
    ich_document_type_59: antibacterial, ich_document_type_60: special pathogen,
    ich_document_type_61: antiviral, ich_document_type_62: iss, ich_document_type_63: ise,
    ich_document_type_64: pm description, ich_document_type_66: "study data reviewer's guide",
    ich_document_type_67: "analysis data reviewer's guide", ich_document_type_68: hf validation protocol,
    ich_document_type_69: hf validation report, ich_document_type_70: hf validation other,
    ich_document_type_71: data tabulation dataset sdtm, ich_document_type_72: data tabulation dataset send,
    ich_document_type_73: analysis dataset adam, ich_document_type_74: csr other,
    ich_document_type_75: hepatic impairment study, ich_document_type_76: renal impairment study,
    ich_document_type_77: drug-drug interaction study, ich_document_type_78: mass balance study,
    ich_document_type_79: population pk report, ich_document_type_80: population pkpd report,
    ich_document_type_81: pbpk report, ich_document_type_82: pbbm report, ich_document_type_83: qsp report,
    ich_document_type_84: cp general, ich_document_type_85: qt clinical study,
    ich_document_type_86: qt invitro study, ich_document_type_87: pd invivo study,
    ich_document_type_88: pd invitro study, ich_document_type_89: iscp, ich_document_type_90: isi,
    ich_document_type_91: weight of evidence, ich_document_type_92: animal rule efficacy,
    ich_document_type_93: animal rule natural history, ich_document_type_94: nonstandard safety study }

2.16.840.1.113883.3.989.2.2.1.4:
  name: ICH durations
  for: keyword
  newest: 2
  codes: { ich_duration_1: short, ich_duration_2: medium, ich_duration_3: long }

2.16.840.1.113883.3.989.2.2.1.6:
  name: ICH routes
  for: keyword
  newest: 2
  codes: { ich_route_1: oral, ich_route_2: intravenous, ich_route_3: intramuscular, ich_route_4: intraperitoneal,
    ich_route_5: subcutaneous, ich_route_6: inhalation, ich_route_7: topical, ich_route_8: other }

2.16.840.1.113883.3.989.2.2.1.7:
  name: ICH species
  for: keyword
  newest: 2
  codes: { ich_species_1: mouse, ich_species_2: rat, ich_species_3: hamster, ich_species_4: other rodent,
    ich_species_5: rabbit, ich_species_6: dog, ich_species_7: non human primate,
    ich_species_8: other non rodent mammal, ich_species_9: non mammals }

2.16.840.1.113883.3.989.2.2.1.10:
  name: ICH types of control
  for: keyword
  newest: 2
  codes: { ich_type_of_control_1: placebo, ich_type_of_control_2: no treatment,
    ich_type_of_control_3: dose response without placebo,
    ich_type_of_control_4: active control without placebo, ich_type_of_control_5: external }

2.16.840.1.113883.3.989.2.2.1.12:
  name: ICH study group orders
  for: keyword
  newest: 2
  pattern: "^ich_study_group_order_[1-9][0-9]?$"

2.16.840.1.113883.3.989.2.2.1.5:
  name: ICH keyword types
  for: keywordDefinition
  newest: 4
  codes: [ich_keyword_type_1, ich_keyword_type_2, ich_keyword_type_3, ich_keyword_type_4, ich_keyword_type_5,
    ich_keyword_type_6, ich_keyword_type_7, ich_keyword_type_8, ich_keyword_type_10, ich_keyword_type_11,
    ich_keyword_type_12, ich_keyword_type_13, ich_keyword_type_14]

2.16.840.1.113883.3.989.5.1.2.2.1.1:
  name: US application types
  for: application
  newest: 4
  codes: { us_application_type_1: NDA, us_application_type_2: ANDA, us_application_type_3: BLA,
    us_application_type_4: IND, us_application_type_5: MF, us_application_type_6: EUA,
    us_application_type_7: IDE, us_application_type_9: PMA, us_application_type_10: 510K }

2.16.840.1.113883.3.989.5.1.2.2.1.2:
  name: US contexts of use
  for: contextOfUse
  newest: 6
  codes: [us_1.1, us_1.2, us_1.3.1.1, us_1.3.1.2, us_1.3.1.3, us_1.3.1.4, us_1.3.1.5, us_1.3.2, us_1.3.3, us_1.3.4,
    us_1.3.5.1, us_1.3.5.2, us_1.3.5.3, us_1.3.6, us_1.4.1, us_1.4.2, us_1.4.3, us_1.4.4, us_1.5.1, us_1.5.2,
    us_1.5.3, us_1.5.4, us_1.5.5, us_1.5.6, us_1.5.7, us_1.6.1, us_1.6.2, us_1.6.3, us_1.7.1, us_1.7.2,
    us_1.7.3, us_1.7.4, us_1.8.1, us_1.8.2, us_1.8.3, us_1.8.4, us_1.9.1, us_1.9.2, us_1.9.3, us_1.9.4,
    us_1.9.6, us_1.10.1, us_1.10.2, us_1.11.1, us_1.11.2, us_1.11.3, us_1.11.4, us_1.12.1, us_1.12.2,
    us_1.12.3, us_1.12.4, us_1.12.5, us_1.12.6, us_1.12.7, us_1.12.8, us_1.12.9, us_1.12.10, us_1.12.11,
    us_1.12.12, us_1.12.13, us_1.12.14, us_1.12.15, us_1.12.16, us_1.12.17, us_1.12.18, us_1.13.1, us_1.13.2,
    us_1.13.3, us_1.13.4, us_1.13.5, us_1.13.6, us_1.13.7, us_1.13.8, us_1.13.9, us_1.13.10, us_1.13.11,
    us_1.13.12, us_1.13.13, us_1.13.14, us_1.13.15, us_1.14.1.1, us_1.14.1.2, us_1.14.1.3, us_1.14.1.4,
    us_1.14.1.5, us_1.14.2.1, us_1.14.2.2, us_1.14.2.3, us_1.14.3.1, us_1.14.3.2, us_1.14.3.3, us_1.14.4.1,
    us_1.14.4.2, us_1.14.5, us_1.14.6, us_1.15.1.1, us_1.15.1.2, us_1.15.1.3, us_1.15.1.4, us_1.15.1.5,
    us_1.15.1.6, us_1.15.1.7, us_1.15.1.8, us_1.15.1.9, us_1.15.1.10, us_1.15.1.11, us_1.15.2.1.1,
    us_1.15.2.1.2, us_1.15.2.1.3, us_1.15.2.1.4, us_1.16.1, us_1.16.2.1, us_1.16.2.2, us_1.16.2.3,
    us_1.16.2.4, us_1.16.2.5, us_1.16.2.6, us_1.17.1, us_1.17.2, us_1.18, us_1.18.1, us_1.18.2, us_1.19,
    us_1.20]

2.16.840.1.113883.3.989.5.1.2.2.1.3:
  name: US keyword types
  for: keywordDefinition
  newest: 3
  codes: [us_keyword_definition_type_1, us_keyword_definition_type_2]

2.16.840.1.113883.3.989.5.1.2.2.1.5:
  name: US form types
  for: keyword
  newest: 6
  codes: { us_form_type_1: Form 1571, us_form_type_2: Form 356h, us_form_type_3: Form 3397,
    us_form_type_4: Form 2252, us_form_type_5: Form 2253, us_form_type_6: Form 2567,
    us_form_type_7: Form 3674, us_form_type_8: Form 3792, us_form_type_9: Form 3794,
    us_form_type_10: Form 3988, us_form_type_11: Form 3938 }

2.16.840.1.113883.3.989.5.1.2.2.1.6:
  name: US promotional document types
  for: keyword
  newest: 2
  codes: { us_promo_document_type_1: promotional 2253, us_promo_document_type_2: request for advisory launch,
    us_promo_document_type_3: request for advisory non-launch,
    us_promo_document_type_4: presubmission accelerated launch,
    us_promo_document_type_5: presubmission accelerated non-launch,
    us_promo_document_type_6: pre-dissemination review of television ads }

2.16.840.1.113883.3.989.5.1.2.2.1.7:
  name: US promotional audiences
  for: keyword
  newest: 2
  codes: { us_promo_material_audience_type_1: consumer, us_promo_material_audience_type_2: professional }

2.16.840.1.113883.3.989.5.1.2.2.1.8:
  name: US promotional material types
  for: keyword
  newest: 3
  pattern: "^us_promo_material_type_([1-9]|[1-3][0-9]|4[0-7])$"

2.16.840.1.113883.3.989.5.1.2.2.1.12:
  name: US submission types
  for: submission
  newest: 5
  codes: [us_submission_type_1, us_submission_type_2, us_submission_type_3, us_submission_type_4,
    us_submission_type_5, us_submission_type_6, us_submission_type_7, us_submission_type_8,
    us_submission_type_9, us_submission_type_10, us_submission_type_11]

2.16.840.1.113883.3.989.5.1.2.2.1.13:
  name: US submission unit types
  for: submissionUnit
  newest: 2
  codes: [us_submission_unit_type_1, us_submission_unit_type_2, us_submission_unit_type_3,
    us_submission_unit_type_4, us_submission_unit_type_5, us_submission_unit_type_6,
    us_submission_unit_type_7]

2.16.840.1.113883.3.6905.1.8: { name: EU submission unit types, for: submissionUnit, newest: 1 }
2.16.840.1.113883.3.6905.1.11: { name: EU submission types, for: submission, newest: 2 }
2.16.840.1.113883.3.6905.1.17: { name: EU contexts of use, for: contextOfUse, newest: 1 }
2.16.840.1.113883.3.6905.1.18: { name: EU document types, for: keyword, newest: 1 }
2.16.840.1.113883.3.6905.5.1: { name: EU keyword types, for: keywordDefinition, newest: 1 }
