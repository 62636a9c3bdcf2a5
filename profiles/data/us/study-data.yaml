# Where the rejection criteria for study data apply. A study that started after its cut-off needs
# standardized data. An application with no cut-off here is outside the criteria.
applications: { fdaat1: marketing, fdaat2: marketing, fdaat3: marketing, fdaat4: ind,
  us_application_type_1: marketing, us_application_type_2: marketing, us_application_type_3: marketing, us_application_type_4: ind }
nonclinical:
  sections: ["4.2.3.1", "4.2.3.2", "4.2.3.4"]
  parameter: STSTDTC
  cut_off:
    CDER: { marketing: "2016-12-17", ind: "2017-12-17" }
    CBER: { marketing: "2023-03-15", ind: "2023-03-15" }
  standards:
    - { name: SEND, tag: data-tabulation-dataset-send, key_file: dm.xpt, define_tag: data-tabulation-data-definition }
clinical:
  sections: ["5.3.1.1", "5.3.1.2", "5.3.3.1", "5.3.3.2", "5.3.3.3", "5.3.3.4", "5.3.4", "5.3.5.1", "5.3.5.2"]
  parameter: SSTDTC
  cut_off:
    CDER: { marketing: "2016-12-17" }
    CBER: { marketing: "2016-12-17" }
  standards:
    - { name: SDTM, tag: data-tabulation-dataset-sdtm, key_file: dm.xpt, define_tag: data-tabulation-data-definition }
    - { name: ADaM, tag: analysis-dataset-adam, key_file: adsl.xpt, define_tag: analysis-data-definition }
report_tags: [pre-clinical-study-report, preclinical-study-report, legacy-clinical-study-report, study-report-body]
legacy_tags: [data-tabulation-dataset-legacy, analysis-dataset-legacy, data-listing-dataset]
null_flavours: [NI, INV, OTH, PINF, NINF, UNC, DER, UNK, ASKU, NAV, NASK, QS, TRC, MSK]
