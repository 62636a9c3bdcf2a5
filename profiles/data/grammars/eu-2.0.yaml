# EU Module 1 2.0: its value lists.
values:
  submission-type: [initial-maa, var-type1a, var-type1b, var-type2, var-nat, extension, psur, renewal,
    supplemental-info, fum, specific-obligation, asmf, pmf, referral, annual-reassessment, usr, paed-article-29,
    paed-article-46, article-58, notification-61-3, transfer-ma, corrigendum, lifting-suspension, withdrawal,
    reformat, rmp]
  agency: [AT-AGES, BE-FAMHP, BG-BDA, CY-PHS, CZ-SUKL, DE-BFARM, DE-PEI, DK-DKMA, EE-SAM, EL-EOF, ES-AEMPS, FI-FIMEA,
    FR-ANSM, HR-HALMED, HU-OGYI, IE-IMB, IS-IMCA, IT-AIFA, LI-LLV, LT-SMCA, LU-MINSANT, LV-ZVA, MT-MEDAUTH, NL-MEB,
    NO-NOMA, PL-URPL, PT-INFARMED, RO-ANMMD, SE-MPA, SI-JAZMP, SK-SIDC, UK-MHRA, EU-EMA]
  envelope-country: [at, be, bg, cy, cz, de, dk, ee, el, ema, es, fi, fr, hr, hu, ie, is, it, li, lt, lu, lv, mt, nl,
    "no", pl, pt, ro, se, si, sk, uk]
  country: [at, be, bg, common, cy, cz, de, dk, ee, el, es, ema, fi, fr, hr, hu, ie, is, it, li, lt, lu, lv, mt, nl,
    "no", pl, pt, ro, se, si, sk, uk]
  language: [bg, cs, da, de, el, en, es, et, fi, fr, hr, hu, is, it, lt, lv, mt, nl, "no", pl, pt, ro, sk, sl, sv]
