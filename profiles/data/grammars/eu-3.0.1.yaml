# EU Module 1 3.0.1: its value lists.
values:
  submission-type: [maa, var-type1a, var-type1ain, var-type1b, var-type2, var-nat, extension, rup, psur, psusa, rmp,
    renewal, pam-sob, pam-anx, pam-mea, pam-leg, pam-sda, pam-capa, pam-p45, pam-p46, pam-paes, pam-rec, pass107n,
    pass107q, asmf, pmf, referral-20, referral-294, referral-29p, referral-30, referral-31, referral-35, referral-5-3,
    referral-107i, referral-16c1c, referral-16c4, annual-reassessment, usr, clin-data-pub-rp, clin-data-pub-fv,
    paed-7-8-30, paed-29, paed-45, paed-46, article-58, notification-61-3, transfer-ma, lifting-suspension,
    withdrawal, cep, none]
  submission-unit: [initial, validation-response, response, additional-info, closing, consolidating, corrigendum,
    reformat]
  agency: [AT-BASG, BE-FAMHP, BG-BDA, CY-PHS, CZ-SUKL, DE-BFARM, DE-PEI, DK-DKMA, EE-SAM, EL-EOF, ES-AEMPS, FI-FIMEA,
    FR-ANSM, HR-HALMED, HU-OGYI, IE-HPRA, IS-IMCA, IT-AIFA, LI-LLV, LT-SMCA, LU-MINSANT, LV-ZVA, MT-MEDAUTH, NL-MEB,
    NO-NOMA, PL-URPL, PT-INFARMED, RO-ANMMD, SE-MPA, SI-JAZMP, SK-SIDC, UK-MHRA, EU-EMA, EU-EDQM]
  envelope-country: [at, be, bg, cy, cz, de, dk, edqm, ee, el, ema, es, fi, fr, hr, hu, ie, is, it, li, lt, lu, lv,
    mt, nl, "no", pl, pt, ro, se, si, sk, uk]
  country: [at, be, bg, common, cy, cz, de, dk, edqm, ee, el, es, ema, fi, fr, hr, hu, ie, is, it, li, lt, lu, lv, mt,
    nl, "no", pl, pt, ro, se, si, sk, uk]
  language: [bg, cs, da, de, el, en, es, et, fi, fr, hr, hu, is, it, lt, lv, mt, nl, "no", pl, pt, ro, sk, sl, sv]
