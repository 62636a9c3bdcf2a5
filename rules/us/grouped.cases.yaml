base: us
profile: us
alone: true
cases:
  - name: two NDAs
    fires: false
    edits:
      - { in: 0002/m1/us/us-regional.xml, before: '</application-set>', insert: "<application application-containing-files=\"false\">\n<application-information><application-number application-type=\"fdaat1\">209877</application-number></application-information>\n<submission-information>\n<submission-id submission-type=\"fdast1\">0001</submission-id>\n<sequence-number submission-sub-type=\"fdasst4\">0014</sequence-number>\n</submission-information>\n</application>\n" }
  - name: an NDA and a BLA
    fires: true
    cites: [us-A12]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, before: '</application-set>', insert: "<application application-containing-files=\"false\">\n<application-information><application-number application-type=\"fdaat3\">209877</application-number></application-information>\n<submission-information>\n<submission-id submission-type=\"fdast1\">0001</submission-id>\n<sequence-number submission-sub-type=\"fdasst4\">0014</sequence-number>\n</submission-information>\n</application>\n" }
  - name: two submission types
    fires: true
    cites: [us-A13]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, before: '</application-set>', insert: "<application application-containing-files=\"false\">\n<application-information><application-number application-type=\"fdaat1\">209877</application-number></application-information>\n<submission-information>\n<submission-id submission-type=\"fdast3\">0001</submission-id>\n<sequence-number submission-sub-type=\"fdasst4\">0014</sequence-number>\n</submission-information>\n</application>\n" }
  - name: one application with two numbers
    fires: true
    cites: [us-A14]
    severity: error
    edits:
      - { in: 0002/m1/us/us-regional.xml, before: '</application-set>', insert: "<application application-containing-files=\"false\">\n<application-information><application-number application-type=\"fdaat1\">209876</application-number></application-information>\n<submission-information>\n<submission-id submission-type=\"fdast1\">0001</submission-id>\n<sequence-number submission-sub-type=\"fdasst4\">0014</sequence-number>\n</submission-information>\n</application>\n" }
  - name: none holds the files
    fires: true
    cites: [us-A15]
    severity: warning
    edits:
      - { in: 0002/m1/us/us-regional.xml, replace: '"true"', with: '"false"' }
