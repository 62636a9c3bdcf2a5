# The documents that rules cite, and the keys that each contains. A profile lists its documents,
# and cites no key of any other. A key is a group's prefix followed by one of its `keys`, or by one
# of its `topics`. `{key}` and `{topic}` fill the citation. A key has no say on sequences of another
# `format` than its document's.

eu-criteria@8.1:
  title: { en: EU eCTD Validation Criteria 8.1, ja: EU eCTD検証基準 8.1 }
  format: 3.2.2
  issued: 2024-09
  groups:
    - prefix: eu-
      cite: { en: "EU eCTD validation criteria, No. {key}", ja: "EU eCTD検証基準 {key}" }
      keys: ["1.1", "1.2", "1.3", "1.4", "1.5", "2.1", "2.2", "2.3", "3.1", "3.2", "3.3", "3.4", "3.5", "4.1", "4.2", "4.3", "5.1", "5.2", "5.3", "6.1", "6.2", "6.3", "7.1", "7.2", "7.3", "7.4", "7.5", "7.6", "8.1", "8.2", "8.3", "9.1", "9.2", "9.3", "9.4", "9.5", "9.6", "9.7", "9.8", "9.9", "10.1", "11.1", "11.2", "11.3", "11.4", "11.5", "11.6", "11.7", "11.8", "11.9", "11.10", "11.11", "11.12", "11.BP1", "11.BP2", "11.BP3", "12.1", "13.1", "13.2", "13.3", "14.1", "14.2", "14.3", "14.4", "14.5", "14.6", "14.7", "14.8", "14.9", "14.BP3", "14.BP4", "14.BP5", "14.BP6", "14.BP7", "14.BP8", "15.BP1.1", "15.BP2.1", "15.3", "15.4", "15.5", "15.6", "15.7", "15.8", "15.9", "15.10", "15.11", "15.12", "15.BP1", "15.BP2", "15.BP3", "15.BP4", "15.BP5", "15.BP6", "16.1", "16.2", "16.3", "16.4", "16.5", "16.6", "16.BP1", "16.BP2", "16.BP3", "16.BP4", "16.BP5", "16.BP6", "16.BP7", "16.BP8", "16.BP9", "16.BP10", "16.BP11"]

eu-criteria@8.2:
  title: { en: "EU eCTD Validation Criteria 8.2, beyond those of 8.1", ja: EU eCTD検証基準 8.2（8.1からの追加分） }
  format: 3.2.2
  issued: 2025-06
  groups:
    - prefix: eu-
      cite: { en: "EU eCTD validation criteria, No. {key}", ja: "EU eCTD検証基準 {key}" }
      keys: ["16.7"]

fda-criteria@2021:
  title: { en: "FDA Specifications for eCTD Validation Criteria, as far as known for 2021", ja: FDA eCTD検証基準（2021年、判明している範囲） }
  format: 3.2.2
  groups:
    - prefix: fda-
      cite: { en: "FDA eCTD validation criteria, No. {key}", ja: "FDA eCTD検証基準 {key}" }
      keys: ["1", "2", "3", "4", "5", "6", "7", "1034", "1085", "1119", "1130", "1255", "1289", "1306", "1314", "1323", "1357", "1463", "1551", "1553", "1561", "1595", "1629", "1734", "1735", "1736", "1789", "2022", "2034", "3102"]

fda-criteria@4.6:
  title: { en: "FDA Specifications for eCTD Validation Criteria 4.6, beyond those of 2021", ja: FDA eCTD検証基準 4.6（2021年からの追加分） }
  format: 3.2.2
  issued: 2026-08-17
  groups:
    - prefix: fda-
      cite: { en: "FDA eCTD validation criteria, No. {key}", ja: "FDA eCTD検証基準 {key}" }
      keys: ["1737", "1738"]

# These keys are this tool's own names for checks whose FDA number is not known.
us-practice:
  title: { en: FDA requirements whose criterion number is not known, ja: 検証基準の番号が不明なFDAの要件 }
  format: 3.2.2
  groups:
    - prefix: us-
      cite: { en: "FDA's Module 1 specification and guides, at second hand (no FDA number known)", ja: "FDAの第1部仕様書及びガイド（二次資料による。FDAの番号は不明）" }
      keys: ["A2", "A3", "A5", "A6", "A19", "A20", "A22", "A23", "A24", "L3", "L4", "S9", "names"]
    - prefix: us-
      cite: { en: "By analogy with FDA's criteria for eCTD 4.0 (no FDA number known for 3.2.2)", ja: "FDAのeCTD 4.0検証基準からの類推（3.2.2での番号は不明）" }
      keys: ["A1", "A4", "A7", "A8", "A9", "A10", "A11", "A12", "A13", "A14", "A16", "A18", "A21", "S10", "pdf"]
    - prefix: us-
      cite: { en: "ICH STF specification 2.6.1, which FDA applies (no FDA number known)", ja: "FDAが適用するICH STF仕様書 2.6.1（FDAの番号は不明）" }
      keys: ["S1", "S3", "S4", "S5", "S7", "S8", "S11"]
    - prefix: us-
      cite: { en: "FDA practice, unverified (no FDA number known)", ja: "FDAの運用（未確認。FDAの番号は不明）" }
      keys: ["A15", "A17", "L1", "L2", "S2", "S6", "leaf", "xport"]

ich-stf@2.6.1:
  title: { en: ICH Specification for Study Tagging Files 2.6.1, ja: ICH STF仕様書 2.6.1 }
  format: 3.2.2
  issued: 2008-06-03
  groups:
    - prefix: stf-
      cite: { en: "ICH STF Specification 2.6.1, on {topic}", ja: "ICH STF仕様書 2.6.1（{topic}）" }
      topics:
        references: { en: references to leaves, ja: リーフへの参照 }

ich-spec@3.2.2:
  title: { en: ICH eCTD Specification 3.2.2, ja: ICH eCTD仕様書 3.2.2 }
  format: 3.2.2
  issued: 2008-07-16
  groups:
    - prefix: spec4-
      cite: { en: "ICH eCTD Specification 3.2.2, Appendix 4, on {topic}", ja: "ICH eCTD仕様書 3.2.2 付録4（{topic}）" }
      topics:
        layout: { en: the sequence folder, ja: 提出連続番号フォルダの構成 }
    - prefix: spec5-
      cite: { en: "ICH eCTD Specification 3.2.2, Appendix 5, on {topic}", ja: "ICH eCTD仕様書 3.2.2 付録5（{topic}）" }
      topics:
        index-md5: { en: the checksum file, ja: チェックサムファイル }
        cover-letter: { en: the cover letter, ja: カバーレター }
    - prefix: spec6-
      cite: { en: "ICH eCTD Specification 3.2.2, Appendix 6, on {topic}", ja: "ICH eCTD仕様書 3.2.2 付録6（{topic}）" }
      topics:
        regional-new: { en: the leaf of the regional backbone, ja: 地域インスタンスのリーフ }
        first-new: { en: the first sequence, ja: 初回提出 }
        append-same: { en: operations within one sequence, ja: 同一提出内の操作 }
        same-position: { en: the position of a modifying leaf, ja: 変更するリーフの位置 }
        checksum-type: { en: the checksum algorithm, ja: チェックサムのアルゴリズム }
        title-length: { en: the length of titles, ja: タイトルの長さ }
        node-extension: { en: node extensions, ja: ノード拡張 }
        href-relative: { en: relative references, ja: 相対パス }
    - prefix: spec7-
      cite: { en: "ICH eCTD Specification 3.2.2, Appendix 7, on {topic}", ja: "ICH eCTD仕様書 3.2.2 付録7（{topic}）" }
      topics:
        prolog: { en: the XML prolog, ja: XMLの前書き }
        fonts: { en: fonts, ja: フォント }
        font-size: { en: font size, ja: フォントサイズ }
        font-colour: { en: font colour, ja: フォントの色 }
        page-size: { en: page size, ja: ページサイズ }
        margins: { en: margins, ja: 余白 }
        orientation: { en: page orientation, ja: ページの向き }
        scanned: { en: scanned documents, ja: スキャンした文書 }
        resolution: { en: scan resolution, ja: スキャンの解像度 }
        compression: { en: image compression, ja: 画像の圧縮 }
        bookmark-depth: { en: bookmark levels, ja: しおりの階層 }
        link-target: { en: links and bookmarks, ja: リンクとしおり }
        inherit-zoom: { en: link magnification, ja: リンクの倍率 }
        page-numbers: { en: page numbering, ja: ページ番号 }
        plug-ins: { en: plug-ins, ja: プラグイン }
        svg: { en: SVG files, ja: SVGファイル }

ich-qa@1.12:
  title: { en: "ICH eCTD Q&A 1.12", ja: "ICH eCTD Q&A 1.12" }
  format: 3.2.2
  groups:
    - prefix: qa36-
      cite: { en: "ICH eCTD Q&A No. 36, item {key}", ja: "ICH eCTD Q&A No.36 項目{key}" }
      keys: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16", "17", "18", "19", "20", "21", "22", "23"]
    - prefix: qa-
      cite: { en: "ICH eCTD Q&A No. {key}", ja: "ICH eCTD Q&A No.{key}" }
      keys: ["1", "4", "20", "21", "29", "33", "39", "40", "42"]

# Each later edition of the Q&A lists only the answers that it adds.
ich-qa@1.18:
  title: { en: "ICH eCTD Q&A 1.18", ja: "ICH eCTD Q&A 1.18" }
  format: 3.2.2
  groups:
    - prefix: qa-
      cite: { en: "ICH eCTD Q&A No. {key}", ja: "ICH eCTD Q&A No.{key}" }
      keys: ["43", "44", "47", "48", "49", "50", "51", "52", "53", "54", "55", "56", "57", "60", "61", "62", "64", "66"]

ich-qa@1.29:
  title: { en: "ICH eCTD Q&A 1.29", ja: "ICH eCTD Q&A 1.29" }
  format: 3.2.2
  groups:
    - prefix: qa-
      cite: { en: "ICH eCTD Q&A No. {key}", ja: "ICH eCTD Q&A No.{key}" }
      keys: ["71", "72", "75", "79", "80"]

ich-qa@1.33:
  title: { en: "ICH eCTD Q&A 1.33", ja: "ICH eCTD Q&A 1.33" }
  format: 3.2.2
  issued: 2024-05-21
  groups:
    - prefix: qa-
      cite: { en: "ICH eCTD Q&A No. {key}", ja: "ICH eCTD Q&A No.{key}" }
      keys: ["83"]

ich-formats@1.3:
  title: { en: ICH Specification for Submission Formats for eCTD 1.3, ja: ICH eCTD提出ファイル形式仕様 1.3 }
  issued: 2021-06-02
  groups:
    - prefix: formats-
      cite: { en: "ICH Submission Formats 1.3, section {key}", ja: "ICH 提出ファイル形式仕様 1.3 {key}項" }
      keys: ["2.1", "2.2", "2.3", "2.4", "2.4.1", "2.6", "2.8", "2.10", "2.13", "2.15", "2.16", "2.17", "4"]

jp-notice@2008:
  title: { en: "MHLW notice on the handling of eCTDs, as amended", ja: コモン・テクニカル・ドキュメントの電子化仕様の取扱いについて（一部改正） }
  format: 3.2.2
  issued: 2008-08-25
  groups:
    - prefix: jp-
      cite: { en: "MHLW eCTD notice, Annex 1, section {key}", ja: "eCTD取扱い通知 別紙1 {key}" }
      keys: ["2.2", "3.2", "4.2.1", "4.2.2", "4.3", "4.4", "4.6", "4.7.1", "4.7.2", "4.7.3", "4.7.4", "5.1.1", "5.1.2.1", "5.1.2.2", "6.1.1", "6.2", "8.1", "8.3", "9.1", "9.2", "10"]
    - prefix: jp-8.2-
      cite: { en: "MHLW eCTD notice, Annex 1, section 8.2, on {topic}", ja: "eCTD取扱い通知 別紙1 8.2（{topic}）" }
      topics:
        cumulative: { en: cumulative backbones, ja: 累積型のXMLインスタンス }
        changed-only: { en: the files of a revision, ja: 改訂時に提出するファイル }
        links: { en: links to changed files, ja: 変更したファイルへのリンク }
    - prefix: jp-m1-
      cite: { en: "MHLW eCTD notice, Annex 2, on {topic}", ja: "eCTD取扱い通知 別紙2（{topic}）" }
      topics:
        root: { en: the root element, ja: ルート要素 }
        doc-id: { en: doc-id, ja: doc-id }
        admin: { en: administrative data, ja: 管理情報 }
        info-type: { en: info-type, ja: info-type }
        blocks: { en: content blocks, ja: content-block }
        properties: { en: the properties of a document, ja: 文書のproperty }
        sequencenumber: { en: sequencenumber, ja: sequencenumber }
        modified: { en: revisions, ja: 改訂 }
        files: { en: Module 1 files, ja: 第1部のファイル }
        unused: { en: unused elements, ja: 使用しない要素 }

jp-gateway:
  title: { en: "A vendor's customer cases about PMDA's gateway", ja: 申請電子データシステムに関するベンダーの顧客事例 }
  format: 3.2.2
  groups:
    - prefix: jp-
      cite: { en: "Users' reports about PMDA's {topic} (no agency text)", ja: "{topic}に関する利用者の報告（当局の文書ではありません）" }
      topics:
        gateway: { en: gateway, ja: 申請電子データシステム }

ich-v4@1.6:
  title: { en: ICH eCTD v4.0 Implementation Guide 1.6, ja: ICH eCTD v4.0 実装ガイド 1.6 }
  format: "4.0"
  issued: 2024-05-21
  groups:
    - prefix: eCTD4-
      cite: &rule { en: "ICH eCTD v4.0 validation rule eCTD4-{key}", ja: "ICH eCTD v4.0 検証ルール eCTD4-{key}" }
      keys: ["001", "002", "003", "004", "005", "006", "007", "008", "009", "010", "011", "012", "013", "014", "015", "016", "017", "018", "019", "020", "021", "022", "023", "024", "025", "026", "027", "028", "029", "030", "031", "032", "033", "034", "035", "036", "037", "038", "039", "040", "041", "042", "043", "044", "045", "046", "047", "048", "049", "050", "051", "052", "053", "054", "055", "056", "057", "058", "059", "060", "061", "062", "063", "064", "065", "066", "067", "068", "069", "070", "071", "072", "073", "074", "075", "076", "077", "078", "079", "080", "081", "082", "083"]
    - prefix: ig4-
      cite: &section { en: "ICH eCTD v4.0 Implementation Guide, section {key}", ja: "ICH eCTD v4.0 実装ガイド {key}項" }
      keys: ["5.1", "5.2", "5.4", "5.7", "9.2.5", "12"]
    - { prefix: ig4-, format: 3.2.2, cite: *section, keys: ["8"] }

ich-v4@1.7:
  title: { en: "ICH eCTD v4.0 Implementation Guide 1.7, beyond 1.6 (second-hand)", ja: ICH eCTD v4.0 実装ガイド 1.7（1.6からの追加分、二次資料による） }
  format: "4.0"
  issued: 2026-05-05
  groups:
    - { prefix: eCTD4-, cite: *rule, keys: ["084", "085"] }

fda-v4@1.5:
  title: { en: FDA Specifications for eCTD v4.0 Validation Criteria 1.5, ja: FDA eCTD v4.0 検証基準 1.5 }
  format: "4.0"
  issued: 2025-10
  groups:
    # 557 was withdrawn in favour of eCTD4-082.
    - prefix: US-eCTD4-
      cite: { en: "FDA eCTD v4.0 validation criteria, US-eCTD4-{key}", ja: "FDA eCTD v4.0 検証基準 US-eCTD4-{key}" }
      keys: ["501", "502", "503", "504", "505", "506", "507", "508", "509", "510", "511", "512", "513", "514", "515", "516", "517", "518", "519", "520", "521", "522", "523", "524", "525", "526", "527", "528", "529", "530", "531", "532", "533", "534", "535", "536", "537", "538", "539", "540", "541", "542", "543", "544", "545", "546", "547", "548", "549", "550", "551", "552", "553", "554", "555", "556", "558", "559", "560", "561", "562", "563"]

eu-v4:
  title: { en: "EU eCTD v4.0 Validation Criteria, as far as known (second-hand)", ja: EU eCTD v4.0 検証基準（判明している範囲、二次資料による） }
  format: "4.0"
  groups:
    - prefix: eCTD4-EU-
      cite: { en: "EU eCTD v4.0 validation criteria, eCTD4-EU-{key}", ja: "EU eCTD v4.0 検証基準 eCTD4-EU-{key}" }
      keys: ["065", "068", "071", "072"]
