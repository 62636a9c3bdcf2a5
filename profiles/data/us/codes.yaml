# FDA's code lists, by attribute. The lists of forms and promotional materials are carried over from
# the vocabulary of eCTD 4.0, and the effective-date types are unverified.
application-type: { fdaat1: NDA, fdaat2: ANDA, fdaat3: BLA, fdaat4: IND, fdaat5: DMF, fdaat6: EUA, fdaat7: IDE,
  fdaat8: Safety Issue, fdaat9: PMA, fdaat10: 510(k) }
submission-type: { fdast1: original application, fdast2: efficacy supplement, fdast3: CMC supplement, fdast4: labeling supplement,
  fdast5: annual report, fdast6: product correspondence, fdast7: postmarketing requirements,
  fdast8: promotional labeling, fdast9: IND safety reports, fdast10: periodic safety reports,
  fdast11: REMS supplement }
submission-sub-type: { fdasst1: original, fdasst2: presubmission, fdasst3: application, fdasst4: amendment, fdasst5: resubmission,
  fdasst6: report, fdasst7: correspondence }
supplement-effective-date-type: { fdasedt1: PAS, fdasedt2: CBE-0, fdasedt3: CBE-30 }
applicant-contact-type: { fdaact1: regulatory, fdaact2: technical, fdaact3: US agent, fdaact4: promotional }
telephone-number-type: { fdatnt1: business, fdatnt2: fax, fdatnt3: mobile }
form-type: { fdaft1: "1571", fdaft2: 356h, fdaft3: "3397", fdaft4: "2252", fdaft5: "2253", fdaft6: "2567", fdaft7: "3674",
  fdaft8: "3792", fdaft9: "3794", fdaft10: "3988", fdaft11: "3938" }
promotional-material-audience-type: { fdapmat1: consumer, fdapmat2: professional }
promotional-material-doc-type: { fdapmdt1: promotional 2253, fdapmdt2: launch advisory, fdapmdt3: non-launch advisory,
  fdapmdt4: launch presubmission, fdapmdt5: non-launch presubmission, fdapmdt6: television review }
promotional-material-type: { fdapmt1: audio, fdapmt2: book, fdapmt3: carrier, fdapmt4: carton, fdapmt5: catalog, fdapmt6: CD-ROM,
  fdapmt7: direct mail, fdapmt8: drug sample, fdapmt9: exhibit, fdapmt10: file card,
  fdapmt11: formulary economic, fdapmt12: formulary kit, fdapmt13: giveaway, fdapmt14: house organ,
  fdapmt15: kit, fdapmt16: monograph, fdapmt17: other, fdapmt18: press release, fdapmt19: print ad,
  fdapmt20: print other, fdapmt21: promotional labeling, fdapmt22: radio, fdapmt23: reply card,
  fdapmt24: reprint, fdapmt25: sales aid, fdapmt26: slides, fdapmt27: telephone, fdapmt28: TV,
  fdapmt29: video news release, fdapmt30: video, fdapmt31: www-banner, fdapmt32: www-ecomm, fdapmt33: www-links,
  fdapmt34: www-other, fdapmt35: www-soc-med, fdapmt36: www-website, fdapmt37: www-video, fdapmt38: www-mobile,
  fdapmt39: corrective internet, fdapmt40: corrective letter, fdapmt41: corrective print ad,
  fdapmt42: corrective TV, fdapmt43: electronic detail aid, fdapmt44: form, fdapmt45: training materials,
  fdapmt46: www-audio, fdapmt47: PDURS }
