base: eu
profile: ich@1.18
alone: true
cases:
  - name: novel excipients under one of two excipients
    fires: true
    at: 0000/index.xml:27
    cites: [qa-4]
    severity: info
    edits:
      - { in: 0000/index.xml, after: '</m3-2-p-1-description-and-composition-of-the-drug-product>', insert: "\n<m3-2-p-4-control-of-excipients excipient=\"lactose\"><leaf ID=\"a\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-control-of-excipients>\n<m3-2-p-4-control-of-excipients excipient=\"talc\"><m3-2-p-4-6-novel-excipients><leaf ID=\"b\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-6-novel-excipients></m3-2-p-4-control-of-excipients>" }
  - name: in a repetition of their own
    fires: false
    edits:
      - { in: 0000/index.xml, after: '</m3-2-p-1-description-and-composition-of-the-drug-product>', insert: "\n<m3-2-p-4-control-of-excipients excipient=\"lactose\"><leaf ID=\"a\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-control-of-excipients>\n<m3-2-p-4-control-of-excipients excipient=\"animal-human-novel\"><m3-2-p-4-6-novel-excipients><leaf ID=\"b\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-6-novel-excipients></m3-2-p-4-control-of-excipients>" }
  - name: a single excipient
    fires: false
    edits:
      - { in: 0000/index.xml, after: '</m3-2-p-1-description-and-composition-of-the-drug-product>', insert: "\n<m3-2-p-4-control-of-excipients excipient=\"talc\"><m3-2-p-4-6-novel-excipients><leaf ID=\"b\" operation=\"new\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m3/32-body-data/32p-drug-prod/fixtura-tablet/32p1-desc-comp/description-and-composition.pdf\"><title>Further Document</title></leaf></m3-2-p-4-6-novel-excipients></m3-2-p-4-control-of-excipients>" }
