# EU Module 1 1.4: its value lists, and the heading for PIM.
values:
  submission-type: [initial-maa, var-type1a, var-type1b, var-type2, var-nat, extension, psur, renewal,
    supplemental-info, fum, specific-obligation, asmf, pmf, referral, annual-reassessment, usr, paed-article-29,
    paed-article-46, article-58, notification-61-3, transfer-ma, corrigendum, lifting-suspension, withdrawal,
    reformat]
  agency: [AT-AGES, BE-FAMHP, BG-BDA, BG-NVS, CY-VS, CZ-SUKL, CZ-USKVBL, DE-BFARM, DE-BVL, DE-PEI, DK-DKMA, EE-SAM,
    EL-EOF, ES-AGEMED, FI-NAM, FR-AFSSAPS, FR-ANMV, HU-IVMP, HU-OGYI, IE-IMB, IE-DAFF, IS-IMCA, IT-AIFA, IT-LMV,
    IT-SPV, LI-LLV, LT-SMCA, LT-VVPI, LT-VMVT, LU-MINSANT, LV-ZVA, MT-MRU, MT-MEDAUTH, NL-MEB, NO-NOMA, PL-URPL,
    PT-DGV, PT-INFARMED, RO-ANM, SE-MPA, SI-JAZMP, SK-SIDC, SK-USKVBL, UK-MHRA, UK-VMD, EU-EMEA]
  envelope-country: [at, be, bg, cy, cz, de, dk, ee, el, emea, es, fi, fr, hu, ie, is, it, li, lt, lu, lv, mt, nl,
    "no", pl, pt, ro, se, si, sk, uk]
  country: [at, be, bg, common, cy, cz, de, dk, ee, el, es, emea, fi, fr, hu, ie, is, it, li, lt, lu, lv, mt, nl,
    "no", pl, pt, ro, se, si, sk, uk]
  language: [bg, cs, da, de, el, en, es, et, fi, fr, hu, is, it, lt, lv, mt, nl, "no", pl, pt, ro, sk, sl, sv]
elements:
  m1-3-pi:
    content: "m1-3-1-spc-label-pl?, m1-3-1-pim?, m1-3-2-mockup?, m1-3-3-specimen?, m1-3-4-consultation?, m1-3-5-approved?, m1-3-6-braille?"
  m1-3-1-pim: { content: leaf }
