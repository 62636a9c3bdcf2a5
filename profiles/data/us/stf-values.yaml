# The names and values of STFs, after ICH's list 6.0. Tags go by their info-type.
tags:
  ich: [pre-clinical-study-report, legacy-clinical-study-report, synopsis, study-report-body, protocol-or-amendment,
    sample-case-report-form, iec-irb-consent-form-list, list-description-investigator-site,
    signatures-investigators, list-patients-with-batches, randomisation-scheme, audit-certificates-report,
    statistical-methods-interim-analysis-plan, inter-laboratory-standardisation-methods-quality-assurance,
    publications-based-on-study, publications-referenced-in-report, discontinued-patients, protocol-deviations,
    patients-excluded-from-efficacy-analysis, demographic-data, compliance-and-drug-concentration-data,
    individual-efficacy-response-data, adverse-event-listings,
    listing-individual-laboratory-measurements-by-patient, case-report-forms, available-on-request,
    assay-validation, biomarkers, data-monitoring-review-committees, device-information, diagnostic-tests,
    gene-therapy, patient-reported-outcomes, pharmacodynamics, pharmacogenomics, pharmacokinetics, quality-of-life,
    stem-cells, abuse-liability, antibody, healthcare-utilization, other-data-not-specified, PK-PD-relationship,
    specialty-report, bimo, csr_other, hepatic-impairment-study, renal-impairment-study,
    drug-drug-interaction-study, mass-balance-study, population-pk-report, population-pkpd-report, pbpk-report,
    pbbm-report, qsp-report, cp-general, qt-clinical-study, qt-invitro-study, pd-invivo-study, pd-invitro-study,
    iscp, isi, study-data-reviewers-guide, analysis-data-reviewers-guide, weight-of-evidence, animal-rule-efficacy,
    animal-rule-natural-history, nonstandard-safety-study]
  us: [data-tabulation-dataset-legacy, data-tabulation-dataset-sdtm, data-tabulation-dataset-send,
    data-tabulation-data-definition, data-listing-dataset, data-listing-data-definition, analysis-dataset-adam,
    analysis-dataset-legacy, analysis-program, analysis-data-definition, annotated-crf, ecg, image,
    subject-profiles, safety-report, antibacterial, special-pathogen, antiviral, iss, ise, pm-description,
    foreign-clinical-studies-not-under-ind, HF-validation-protocol, HF-validation-report, HF-validation-other]
  jp: [complete-patient-list, serious-adverse-event-patient-list, adverse-event-patient-list,
    abnormal-lab-values-patient-list]
categories:
  species:
    info_type: ich
    values: [mouse, rat, hamster, other-rodent, rabbit, dog, non-human-primate, other-non-rodent-mammal, non-mammals]
  route-of-admin:
    info_type: ich
    values: [oral, intravenous, intramuscular, intraperitoneal, subcutaneous, inhalation, topical, other]
  duration: { info_type: us, values: [short, medium, long] }
  type-of-control:
    info_type: ich
    values: [placebo, no-treatment, dose-response-without-placebo, active-control-without-placebo, external]
