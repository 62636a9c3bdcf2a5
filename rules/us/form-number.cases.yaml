base: us
profile: us
alone: true
cases:
  - name: a prefix in the form
    fires: false
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V (NDA 209876) >> << /FT /Tx /T (db_appl_type) /V (New Drug Application) >>] >>" } }
  - name: another number
    fires: true
    cites: [fda-5]
    severity: error
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V (209877) >> << /FT /Tx /T (db_appl_type) /V (New Drug Application) >>] >>" } }
  - name: another number in an XFA form
    fires: true
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [] /XFA [(datasets) @data] >>", streams: { data: { data: "<xfa:datasets><xfa:data><f><db_nda_bla_nmbr>209877</db_nda_bla_nmbr></f></xfa:data></xfa:datasets>" } } } }
  - name: no number
    fires: true
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V () >> << /FT /Tx /T (db_appl_type) /V (New Drug Application) >>] >>" } }
  - name: another type
    fires: true
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (db_nda_bla_nmbr) /V (209876) >> << /FT /Tx /T (db_appl_type) /V (Abbreviated New Drug Application) >>] >>" } }
  - name: unknown fields
    fires: false
    not_checked: true
    edits:
      - { write: 0002/m1/us/form-356h.pdf, pdf: { catalog: "/AcroForm << /Fields [<< /FT /Tx /T (x) >>] >>" } }
