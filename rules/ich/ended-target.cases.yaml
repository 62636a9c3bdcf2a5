base: eu
profile: ich
alone: true
cases:
  - name: a replaced leaf is replaced again
    fires: true
    at: 0002/index.xml:9
    cites: [qa-44]
    severity: error
    edits:
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf }
      - { in: 0002/index.xml, before: '<m5-clinical-study-reports>', insert: "<m2-common-technical-document-summaries><m2-5-clinical-overview>\n<leaf ID=\"overview-3\" operation=\"replace\" modified-file=\"../0000/index.xml#overview\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m2/25-clin-over/clinical-overview.pdf\"><title>Further Document</title></leaf>\n</m2-5-clinical-overview></m2-common-technical-document-summaries>\n" }
  - name: the replacement is replaced
    fires: false
    edits:
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf }
      - { in: 0002/index.xml, before: '<m5-clinical-study-reports>', insert: "<m2-common-technical-document-summaries><m2-5-clinical-overview>\n<leaf ID=\"overview-3\" operation=\"replace\" modified-file=\"../0001/index.xml#overview-2\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m2/25-clin-over/clinical-overview.pdf\"><title>Further Document</title></leaf>\n</m2-5-clinical-overview></m2-common-technical-document-summaries>\n" }
  - name: an append to a replaced leaf
    fires: true
    edits:
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf }
      - { in: 0002/index.xml, before: '<m5-clinical-study-reports>', insert: "<m2-common-technical-document-summaries><m2-5-clinical-overview>\n<leaf ID=\"overview-3\" operation=\"append\" modified-file=\"../0000/index.xml#overview\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m2/25-clin-over/clinical-overview.pdf\"><title>Further Document</title></leaf>\n</m2-5-clinical-overview></m2-common-technical-document-summaries>\n" }
  - name: a deleted leaf is replaced
    fires: true
    edits:
      - { in: 0001/index.xml, before: '</ectd:ectd>', insert: "<m5-clinical-study-reports><m5-4-literature-references>\n<leaf ID=\"gone\" operation=\"delete\" modified-file=\"../0000/index.xml#ref-1\" checksum-type=\"\" checksum=\"\"><title>Reference 1</title></leaf>\n</m5-4-literature-references></m5-clinical-study-reports>\n" }
      - { write: 0002/m5/54-lit-ref/reference-3.pdf }
      - { in: 0002/index.xml, before: '</m5-4-literature-references>', insert: "<leaf ID=\"ref-3\" operation=\"replace\" modified-file=\"../0000/index.xml#ref-1\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m5/54-lit-ref/reference-3.pdf\"><title>Further Document</title></leaf>\n" }
  - name: twice in one sequence
    fires: true
    edits:
      - { write: 0002/m5/54-lit-ref/reference-3.pdf }
      - { in: 0002/index.xml, before: '</m5-4-literature-references>', insert: "<leaf ID=\"ref-3\" operation=\"replace\" modified-file=\"../0000/index.xml#ref-2\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m5/54-lit-ref/reference-3.pdf\"><title>Further Document</title></leaf>\n" }
  - name: a delete leaf as the target
    fires: true
    edits:
      - { in: 0001/index.xml, before: '</ectd:ectd>', insert: "<m5-clinical-study-reports><m5-4-literature-references>\n<leaf ID=\"gone\" operation=\"delete\" modified-file=\"../0000/index.xml#ref-1\" checksum-type=\"\" checksum=\"\"><title>Reference 1</title></leaf>\n</m5-4-literature-references></m5-clinical-study-reports>\n" }
      - { write: 0002/m5/54-lit-ref/reference-3.pdf }
      - { in: 0002/index.xml, before: '</m5-4-literature-references>', insert: "<leaf ID=\"ref-3\" operation=\"replace\" modified-file=\"../0001/index.xml#gone\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m5/54-lit-ref/reference-3.pdf\"><title>Further Document</title></leaf>\n" }
  - name: an append does not use its target up
    fires: false
    edits:
      - { in: 0001/index.xml, replace: '"replace"', with: '"append"' }
      - { write: 0002/m2/25-clin-over/clinical-overview.pdf }
      - { in: 0002/index.xml, before: '<m5-clinical-study-reports>', insert: "<m2-common-technical-document-summaries><m2-5-clinical-overview>\n<leaf ID=\"overview-3\" operation=\"replace\" modified-file=\"../0000/index.xml#overview\" checksum-type=\"md5\" checksum=\"{{md5}}\" xlink:href=\"m2/25-clin-over/clinical-overview.pdf\"><title>Further Document</title></leaf>\n</m2-5-clinical-overview></m2-common-technical-document-summaries>\n" }
  - name: a restated replace leaf
    base: jp
    profile: jp
    fires: false
  - name: a restated delete leaf
    base: jp
    profile: jp
    fires: false
    edits:
      - { in: 0001/index.xml, pattern: '<leaf ID="ref-2" .*', with: '<leaf ID="ref-2-delete" operation="delete" modified-file="../0000/index.xml#ref-2" checksum-type="md5" checksum=""><title>Withdrawn Reference 2</title></leaf>' }
  - name: twice in Japan's Module 1
    base: jp
    profile: jp
    fires: true
    at: 0002/m1/jp/jp-regional-index.xml
    edits:
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content xlink:href="[^"]*m1-13-03-01.pdf">.*', with: '<doc-content><title>照会事項回答</title><property name="operation" info-type="jp-regional-m1-toc">delete</property><property name="modified" info-type="jp-regional-m1-toc">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name="checksum" info-type="jp-regional-m1-toc"></property><property name="checksum-type" info-type="jp-regional-m1-toc">md5</property></doc-content>' }
      - { write: 0002/m1/jp/m1-13-03-02.pdf }
      - { in: 0002/m1/jp/jp-regional-index.xml, pattern: '<doc-content><title>照会事項回答</title>(.*)', with: "<doc-content><title>照会事項回答</title><property name=\"sequencenumber\" info-type=\"jp-regional-m1-toc\">01</property>${1}\n<doc-content xlink:href=\"m1-13-03-02.pdf\"><title>改訂版</title><property name=\"sequencenumber\" info-type=\"jp-regional-m1-toc\">02</property><property name=\"operation\" info-type=\"jp-regional-m1-toc\">replace</property><property name=\"modified\" info-type=\"jp-regional-m1-toc\">../../../0001/m1/jp/m1-13-03-01.pdf</property><property name=\"checksum\" info-type=\"jp-regional-m1-toc\">{{md5}}</property><property name=\"checksum-type\" info-type=\"jp-regional-m1-toc\">md5</property></doc-content>" }

  # The EU criteria
  - name: EU, the base
    base: eu
    profile: eu
    fires: false
  - name: EU, a target that was replaced
    base: eu
    profile: eu
    fires: true
    cites: [eu-11.12]
    severity: error
    edits:
      - { in: 0002/index.xml, before: '<m5-clinical-study-reports>', insert: '<m2-common-technical-document-summaries><m2-5-clinical-overview><leaf ID="late" operation="delete" modified-file="../0000/index.xml#overview" checksum-type="md5" checksum=""><title>Document</title></leaf></m2-5-clinical-overview></m2-common-technical-document-summaries>' }
