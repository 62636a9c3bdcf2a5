# Only version 1.4 lets a related sequence name a country.
values:
  related-country: [at, be, bg, cy, cz, de, dk, ee, el, emea, es, fi, fr, hu, ie, is, it, li, lt, lu, lv, mt, nl,
    "no", pl, pt, ro, se, si, sk, uk]
elements:
  related-sequence: { attributes: { country: optional related-country } }
