base: eu
profile: ich
alone: true
cases:
  - name: two 3.2.A.1 for one manufacturer
    fires: true
    cites: [qa-79]
    severity: warning
    edits:
      - { in: 0000/index.xml, before: '</m3-2-body-of-data>', insert: "<m3-2-a-appendices>\n<m3-2-a-1-facilities-and-equipment manufacturer=\"west\"><leaf ID=\"site-0\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-a-1-facilities-and-equipment>\n<m3-2-a-1-facilities-and-equipment manufacturer=\"west\"><leaf ID=\"site-1\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-a-1-facilities-and-equipment></m3-2-a-appendices>" }
  - name: distinct values, unlike those of 3.2.S
    fires: false
    edits:
      - { in: 0000/index.xml, before: '</m3-2-body-of-data>', insert: "<m3-2-a-appendices>\n<m3-2-a-1-facilities-and-equipment manufacturer=\"west\"><leaf ID=\"site-0\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-a-1-facilities-and-equipment>\n<m3-2-a-1-facilities-and-equipment manufacturer=\"east\"><leaf ID=\"site-1\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-a-1-facilities-and-equipment></m3-2-a-appendices>" }
  - name: two 3.2.P.4 with no excipient
    fires: true
    cites: [qa-72]
    severity: info
    edits:
      - { in: 0000/index.xml, after: '</m3-2-p-1-description-and-composition-of-the-drug-product>', insert: "\n<m3-2-p-4-control-of-excipients><leaf ID=\"a\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-control-of-excipients>\n<m3-2-p-4-control-of-excipients><leaf ID=\"b\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-control-of-excipients>" }
  - name: one 3.2.P.4 with no excipient
    fires: false
    edits:
      - { in: 0000/index.xml, after: '</m3-2-p-1-description-and-composition-of-the-drug-product>', insert: "\n<m3-2-p-4-control-of-excipients><leaf ID=\"a\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-control-of-excipients>" }
