# One fault at a time, planted in a copy of a real application. Each must give one new error or
# warning, in the file `at`, on a line that holds `line`. The edits are those of case files.

- application: jp/200908001
  profile: jp
  faults:
    - { cites: qa36-1, at: "0001", then: [{ remove: 0001/index.xml }] }
    - { cites: qa36-1, at: 0002/Index.xml, then: [{ move: 0002/index.xml, to: 0002/Index.xml }, { in: 0002/index-md5.txt, replace: index, with: Index }] }
    - { cites: qa36-2, at: 0001/util/dtd/ich-ectd-3-2.dtd, edits: [{ line_ends: 0001/util/dtd/ich-ectd-3-2.dtd, as: lf }] }
    - { cites: qa36-2, at: 0000/util/dtd/ich-ectd-3-2.dtd, edits: [{ write: 0000/util/dtd/ich-ectd-3-2.dtd, text: "<!ELEMENT" }] }
    - { cites: qa36-3, at: 0001/index.xml, line: "</titel>", edits: [{ in: 0001/index.xml, replace: Addendum</title>, with: Addendum</titel> }] }
    - { cites: qa36-3, at: 0001/index.xml, line: colour, edits: [{ in: 0001/index.xml, after: 'ID="addendum"', insert: ' colour="red"' }] }
    - { cites: qa36-3, at: 0002/index.xml, line: overveiw, edits: [{ in: 0002/index.xml, replace: m2-5-clinical-overview, with: m2-5-clinical-overveiw, all: true }] }
    - { cites: qa36-3, at: 0001/index.xml, line: update, edits: [{ in: 0001/index.xml, replace: '"overview2" operation="replace"', with: '"overview2" operation="update"' }] }
    - { cites: qa36-4, at: 0001/index.xml, line: nobody, edits: [{ in: 0001/index.xml, replace: "#overview", with: "#nobody" }] }
    - { cites: qa36-4, at: 0002/index.xml, line: nobody, edits: [{ in: 0002/index.xml, replace: "#reference", with: "#nobody" }] }
    - { cites: qa36-4, at: 0001/index.xml, line: overview2, edits: [{ in: 0001/index.xml, replace: ' modified-file="../0000/index.xml#overview"', with: "" }] }
    - { cites: qa36-4, at: 0001/index.xml, line: overview2, edits: [{ in: 0001/index.xml, replace: '"overview2" operation="replace"', with: '"overview2" operation="new"' }] }
    - { cites: qa36-4, at: 0002/index.xml, line: 1gone, edits: [{ in: 0002/index.xml, replace: 'ID="gone"', with: 'ID="1gone"' }] }
    - { cites: qa36-4, at: 0000/index.xml, line: 'ID="study"', then: [{ in: 0000/index.xml, pattern: ' xlink:href="m5/53[^"]*"', with: "" }] }
    - { cites: qa36-7, at: 0001/m1/jp/jp-regional-index.xml, line: remark, edits: [{ in: 0001/m1/jp/jp-regional-index.xml, after: </doc-id>, insert: <remark/> }] }
    - { cites: qa36-11, at: 0000/index.xml, line: 'ID="names"', then: [{ in: 0000/m3/32-body-data/32s-drug-sub/examplinol-acme/32s1-gen-info/nomenclature.pdf, replace: "%%EOF", with: "%%EOf" }] }
    - { cites: qa36-11, at: 0002/index.xml, line: 'ID="tox"', then: [{ in: 0002/index.xml, replace: ea595adf, with: ea595ad0 }] }
    - { cites: qa36-11, at: 0000/index.xml, line: 'ID="tox"', then: [{ in: 0000/index.xml, replace: ea595adf, with: ea595ad0 }] }
    - { cites: qa36-11, at: 0000/m1/jp/jp-regional-index.xml, line: 97f24030, then: [{ in: 0000/m1/jp/jp-regional-index.xml, replace: 97f24036, with: 97f24030 }] }
    - { cites: qa36-11, at: 0001/index-md5.txt, then: [{ write: 0001/index-md5.txt, text: 0123456789abcdef0123456789abcdef }] }
    - { cites: qa36-12, at: 0000/index.xml, line: 'ID="reference"', then: [{ remove: 0000/m5/54-lit-ref }] }
    - { cites: qa36-12, at: 0000/m1/jp/jp-regional-index.xml, line: m1-05-01, then: [{ remove: 0000/m1/jp/m1-05-01.pdf }] }
    - { cites: qa36-12, at: 0000/index.xml, line: 'ID="reference"', then: [{ move: 0000/m5/54-lit-ref/reference-1.pdf, to: 0000/m5/54-lit-ref/Reference-1.pdf }] }
    - { cites: qa36-12, at: 0000/index.xml, line: refrence, then: [{ in: 0000/index.xml, replace: reference-1.pdf, with: refrence-1.pdf }] }
    - { cites: qa36-12, at: 0001/index.xml, line: 'ID="reference"', then: [{ in: 0001/index.xml, replace: ../0000/m5/54, with: m5/54 }] }
    - { cites: qa36-13, at: 0001/m2/25-clin-over/draft.pdf, edits: [{ write: 0001/m2/25-clin-over/draft.pdf }] }
    - { cites: qa36-14, at: 0001/index.xml, line: overview2, edits: [{ in: 0001/index.xml, replace: "index.xml#overview", with: m2/25-clin-over/clinical-overview.pdf }] }
    - { cites: qa36-15, at: 0001/m2/25-clin-over/Overview_v2.pdf, edits: [{ move: 0001/m2/25-clin-over/clinical-overview-v2.pdf, to: 0001/m2/25-clin-over/Overview_v2.pdf }, { in: [0001/index.xml, 0002/index.xml], replace: clinical-overview-v2, with: Overview_v2 }] }
    - { cites: qa36-16, at: 0002/index.xml, line: m2-4, edits: [{ in: 0002/index.xml, before: <m2-5-clinical-overview>, insert: "<m2-4-nonclinical-overview/>\n" }] }
    - { cites: qa36-20, at: 0001/index.xml, line: "<title>　<", edits: [{ in: [0001/index.xml, 0002/index.xml], replace: ">Addendum<", with: ">　<" }] }
    - { cites: qa-21, at: 0002/index.xml, line: gone, edits: [{ in: 0002/index.xml, replace: 'checksum=""', with: 'checksum="b6238d8c608f20ec604cfcea6743bc41"' }] }
    - { cites: qa-44, at: 0002/index.xml, line: gone, edits: [{ in: 0002/index.xml, before: </m2-5-clinical-overview>, insert: "<leaf ID=\"gone2\" operation=\"delete\" modified-file=\"../0000/index.xml#overview\" checksum-type=\"md5\" checksum=\"\"><title/></leaf>\n" }] }
    - { cites: qa-48, at: 0000/index-md5.txt, edits: [{ append: 0000/index-md5.txt, text: "\r\n" }] }
    - { cites: qa-49, at: 0002/index.xml, line: gone, edits: [{ in: 0002/index.xml, replace: 'checksum-type="md5" checksum=""', with: 'checksum-type="" checksum=""' }] }
    - { cites: qa-52, at: 0002/index.xml, line: delete, edits: [{ in: 0002/index.xml, replace: 'ID="gone"', with: 'ID="tox"' }] }
    - { cites: qa-54, at: 0002/m4/42-stud-rep, edits: [{ mkdir: 0002/m4/42-stud-rep }] }
    - { cites: qa-66, at: 0002/index.xml, line: m3-2-s-drug, edits: [{ in: 0002/index.xml, replace: ' manufacturer="acme"', with: "" }] }
    - { cites: qa-66, at: 0000/index.xml, line: m3-2-s-drug, edits: [{ in: [0000/index.xml, 0001/index.xml, 0002/index.xml], replace: '"acme"', with: '""' }] }
    - { cites: spec5-index-md5, at: "0001", then: [{ remove: 0001/index-md5.txt }] }
    - { cites: spec6-same-position, at: 0002/index.xml, line: other, edits: [{ in: 0002/index.xml, replace: '"acme"', with: '"other"' }] }
    - { cites: spec6-same-position, at: 0001/index.xml, line: overview2, edits: [{ in: 0001/index.xml, replace: "#overview", with: "#tox" }] }
    - { cites: spec6-checksum-type, at: 0001/index.xml, line: sha1, edits: [{ in: 0001/index.xml, replace: '#names" checksum-type="md5"', with: '#names" checksum-type="sha1"' }] }
    - { cites: spec6-href-relative, at: 0001/index.xml, line: "C:", then: [{ in: 0001/index.xml, replace: 'href="m2/', with: 'href="C:/m2/' }] }
    - { cites: jp-3.2, at: 0002/m1/jp, edits: [{ remove: 0002/m1/jp/cover.pdf }] }
    - { cites: jp-6.2, at: 0002/index.xml, line: Shift_JIS, edits: [{ in: 0002/index.xml, replace: UTF-8, with: Shift_JIS }] }
    - { cites: jp-6.2, at: 0002/m1/jp/jp-regional-index.xml, edits: [{ encode: 0002/m1/jp/jp-regional-index.xml, as: shift_jis }] }
    - { cites: jp-8.1, at: "0002", then: [{ remove: "0001" }] }
    - { cites: jp-8.2-cumulative, at: 0002/index.xml, edits: [{ in: 0002/index.xml, pattern: "(?s)<m4-nonclinical.*</m4-nonclinical-study-reports>", with: "" }] }
    - { cites: jp-8.2-cumulative, at: 0001/index.xml, edits: [{ in: 0001/index.xml, pattern: "(?s)<m4-nonclinical.*</m4-nonclinical-study-reports>", with: "" }] }
    - { cites: jp-8.3, at: 0002/index.xml, line: gone, edits: [{ in: 0002/index.xml, after: 'checksum=""', insert: ' xlink:href="../0000/m5/54-lit-ref/reference-1.pdf"' }] }
    - { cites: jp-m1-root, at: 0000/m1/jp/jp-regional-index.xml, line: 'lang="en"', edits: [{ in: 0000/m1/jp/jp-regional-index.xml, replace: 'lang="ja"', with: 'lang="en"' }] }
    - { cites: jp-m1-doc-id, at: 0002/m1/jp/jp-regional-index.xml, line: doc-id, edits: [{ in: 0002/m1/jp/jp-regional-index.xml, replace: "-0002<", with: "-0001<" }] }
    - { cites: jp-m1-admin, at: 0001/m1/jp/jp-regional-index.xml, line: 2008/09/15, edits: [{ in: 0001/m1/jp/jp-regional-index.xml, replace: 2008-09-15, with: 2008/09/15 }] }
    - { cites: jp-m1-info-type, at: 0001/m1/jp/jp-regional-index.xml, line: other, edits: [{ in: 0001/m1/jp/jp-regional-index.xml, replace: jp-regional-m1-toc, with: other }] }
    - { cites: jp-m1-blocks, at: 0002/m1/jp/jp-regional-index.xml, line: m1-55, edits: [{ in: 0002/m1/jp/jp-regional-index.xml, replace: '"m1-05"', with: '"m1-55"' }] }
    - { cites: jp-m1-properties, at: 0000/m1/jp/jp-regional-index.xml, line: m1-01-01, edits: [{ in: 0000/m1/jp/jp-regional-index.xml, pattern: '<property name="operation".*\n', with: "" }] }

- application: eu/h0001234
  profile: ich
  faults:
    - { cites: qa36-5, at: 0001/index.xml, then: [{ remove: 0001/m1/eu/eu-regional.xml }] }
    - { cites: qa36-6, at: 0001/util/dtd/eu-leaf.mod, edits: [{ line_ends: 0001/util/dtd/eu-leaf.mod, as: lf }] }
    - { cites: qa36-7, at: 0001/m1/eu/eu-regional.xml, line: answer, edits: [{ in: 0001/m1/eu/eu-regional.xml, replace: '"response"', with: '"answer"' }] }
    - { cites: qa36-10, at: 0000/m1/eu/eu-regional.xml, line: "A & B", edits: [{ in: 0000/m1/eu/eu-regional.xml, replace: Acme, with: "A & B" }] }
    - { cites: qa36-12, at: 0001/m1/eu/eu-regional.xml, line: ema-tracking, then: [{ remove: 0001/m1/eu/10-cover/ema/ema-tracking.pdf }] }
    - { cites: qa36-18, at: "001", then: [{ move: "0001", to: "001" }] }
    - { cites: qa36-19, at: 0001/m1/eu/eu-regional.xml, line: "<sequence>0005", edits: [{ in: 0001/m1/eu/eu-regional.xml, replace: "<sequence>0001", with: "<sequence>0005" }] }
    - { cites: qa-20, at: 0000/m5/54-lit-ref/reference-1.tif, edits: [{ remove: 0000/m5/54-lit-ref/reference-1.pdf }, { write: 0000/m5/54-lit-ref/reference-1.tif, hex: 49492a0008000000 }, { in: 0000/index.xml, replace: reference-1.pdf, with: reference-1.tif }] }
    - { cites: qa-33, at: "0003", edits: [{ in: 0001/m1/eu/eu-regional.xml, replace: "<sequence>0001", with: "<sequence>0003" }, { move: "0001", to: "0003" }] }
    - { cites: qa-50, at: 0000/util/style/ectd-2-0.xsl, edits: [{ append: 0000/util/style/ectd-2-0.xsl, text: "<!-- ours -->" }] }
    - { cites: qa-51, at: 0000/util/dtd/notes.txt, edits: [{ write: 0000/util/dtd/notes.txt }] }
    - { cites: spec6-append-same, at: 0001/index.xml, line: "../0001/index.xml", edits: [{ in: 0001/index.xml, pattern: '\.\./0000/index.xml#overview', with: "../0001/index.xml#overview2" }] }
    - { cites: spec6-same-position, at: 0001/index.xml, edits: [{ in: 0001/index.xml, replace: m2-5-clinical-overview, with: m2-4-nonclinical-overview, all: true }] }
    - { cites: spec7-prolog, at: 0000/index.xml, edits: [{ in: 0000/index.xml, pattern: '<\?xml-stylesheet.*\n', with: "" }] }

- application: eu/h0001234
  profile: eu
  faults:
    - { cites: eu-9.8, at: 0001/m1/eu/eu-regional.xml, line: identifier, edits: [{ in: 0001/m1/eu/eu-regional.xml, replace: 0f43, with: 0f44 }] }
    - { cites: eu-11.10, at: 0001/index.xml, edits: [{ in: 0001/index.xml, replace: m2-5-clinical-overview, with: m2-4-nonclinical-overview, all: true }] }
    - { cites: eu-14.7, at: 0001/m1/eu/eu-regional.xml, line: related, edits: [{ in: 0001/m1/eu/eu-regional.xml, replace: ">0000<", with: ">0001<" }] }
    - { cites: eu-15.8, at: 0001/m2/25-clin-over/draft.pdf, edits: [{ write: 0001/m2/25-clin-over/draft.pdf }] }

- application: us/nda111111
  profile: us
  faults:
    - { cites: fda-5, at: 0001/m1/us/us-regional.xml, line: "111112", edits: [{ in: 0001/m1/us/us-regional.xml, replace: ">111111<", with: ">111112<" }] }
    - { cites: fda-5, at: 0001/m1/us/us-regional.xml, line: fdaat3, edits: [{ in: 0001/m1/us/us-regional.xml, replace: fdaat1, with: fdaat3 }] }
    - { cites: fda-1738, at: 0001/m4/datasets/cj16050/tabulations/send/ts.xpt, edits: [{ in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/cj16050/stf-cj16050.xml, replace: ">CJ16050<", with: ">cj16050<" }] }
    - { cites: fda-1734, at: 0001/m4/datasets/cj16050/tabulations/send/ts.xpt, edits: [{ in: 0001/m4/datasets/cj16050/tabulations/send/ts.xpt, replace: 2016-11-28, with: 2016-28-11, all: true }] }
    - { cites: fda-1789, at: 0001/index.xml, line: 'ID="dm"', edits: [{ in: 0001/m4/42-stud-rep/423-tox/4232-repeat-dose-tox/cj16050/stf-cj16050.xml, pattern: "<doc-content.*#dm.*", with: "" }] }
