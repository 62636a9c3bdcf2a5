# FDA's High is error, Medium is warning and Low is info. Where FDA's severity is not established, a
# fault that ICH forbids is a warning, unless it keeps a sequence from loading.
extends: ich
documents: [fda-criteria@2021, us-practice]
rules:
  "us/*": on

  # Sequences and backbones
  ich/regional-file: { sources: [fda-2] }
  ich/envelope-sequence: { sources: [us-A1] }
  ich/sequence-gap: { severity: info, when: [{ variant: duplicate, severity: error, sources: [fda-1] }] }
  ich/well-formed: &stf { when: [{ where: { kind: stf }, severity: warning, sources: [us-S1] }] }
  ich/encoding: *stf
  ich/valid:
    when:
      - { where: { backbone.kind: stf }, severity: warning, sources: [us-S1] }
      - { where: { name: operation }, severity: warning, sources: [fda-1034] }
      - { where: { kind: missing-attribute, name: [indication, substance, manufacturer] }, severity: warning, sources: [fda-1357] }
      - { where: { kind: missing-element, parent: leaf }, severity: warning, sources: [fda-1289] }
  ich/regional-new: warning
  ich/cover-letter: info

  # Leaves and headings
  ich/operation: { severity: warning, sources: [fda-1034] }
  ich/title: { severity: warning, sources: [fda-1289] }
  ich/title-length: off # see us/leaf-style
  ich/substance: { severity: warning, sources: [fda-1357] }
  ich/heading-attribute:
    severity: info
    when: [{ variant: message, severity: warning }, { variant: message, where: { backbone.kind: index }, sources: [fda-1357] }]
  ich/empty-heading: { severity: info, sources: [us-A22] }
  ich/node-extension: { severity: warning, sources: [us-names] }
  ich/extension-title: warning
  ich/href: warning
  ich/href-relative: { sources: [fda-1323] }
  ich/modified-file: warning
  ich/delete-href: { severity: warning, when: [{ variant: empty, severity: info }] }
  ich/delete-checksum: info
  ich/delete-checksum-value: info
  "ich/target*": warning
  ich/single-target: warning
  ich/ended-target: { severity: warning, sources: [us-L1] }
  ich/same-position:
    severity: warning
    sources: [us-L2]
    # The headings of DTD 2.01 differ from those of 3.3.
    when: [{ where: { target.backbone.version: "2.01" }, severity: off }]

  # Files
  ich/missing-file: { sources: [fda-1323] }
  ich/unreferenced-file: { params: { exempt: [] }, sources: [fda-1306] }
  ich/stray-file: { severity: error, sources: [fda-1306] }
  ich/checksum: warning
  ich/checksum-type: warning
  ich/index-checksum: warning
  ich/index-md5-file: warning
  ich/index-md5-format: info
  ich/util-dtd: &util
    severity: warning
    when:
      - { variant: [missing, name, place], sources: [fda-1119] }
      - { variant: [message, line-ends], severity: info, sources: [fda-1130] }
  ich/util-style: *util
  ich/stf-dtd:
    severity: warning
    when: [{ variant: missing, sources: [fda-1119] }, { variant: [message, line-ends], severity: info, sources: [fda-1130] }]
  ich/util-contents: { sources: [fda-1314] }
  ich/file-name: &names { severity: warning, params: { forbidden: "[^a-z0-9_-]", allowed: "a-z, 0-9, -, _" }, sources: [us-names] }
  ich/folder-name: *names
  ich/path-length:
    severity: warning
    params: { max_length: 150 }
    sources: [us-names]
    when: [{ values: { length: { above: 230 } }, sources: [fda-1085] }]
  ich/empty-folder: warning
  ich/tiff: warning
  ich/office-security: warning
  ich/pdf-size: { severity: warning, when: [{ variant: advised, severity: info }] }

  # Study tagging files
  ich/stf-reference: { when: [{ variant: message, sources: [us-S3] }] }
  ich/stf-study-id:
    sources: [us-S10]
    # The parts of one study may stand under several headings.
    when: [{ variant: elsewhere, severity: off }]

  # PDFs. FDA's own forms are exempt, as long as they open.
  "pdf/*": &forms { when: [{ where: { file.leaves.section: "1.1", file.sequence.format: "4.0" }, severity: off }, { where: { file.leaves.heading.name: form }, severity: off }] }
  us/link-actions: *forms
  pdf/readable: { sources: [fda-3102], when: [{ severity: warning }] }
  pdf/password: { sources: [us-pdf], when: [{ severity: warning }] }
  pdf/security: &warning { severity: warning, sources: [us-pdf] }
  pdf/link-relative: *warning
  pdf/link-target: *warning
  pdf/font-embedding: *warning
  pdf/version: *warning
  pdf/fast-web-view: *warning
  pdf/initial-view: *warning
  pdf/scanned: *warning
  pdf/inherit-zoom: *warning
  pdf/web-link:
    params: { modules: [1, 2, 3, 4, 5] }
    sources: [us-pdf]
    when: [{ variant: [email, bookmark-email], where: { file.leaves.heading.name: { not: form }, file.sections: { not: "1.1" } }, severity: warning }]
  pdf/annotations:
    sources: [us-pdf]
    when: [{ where: { file.sections: { within: ["1.14", "1.15"] } }, severity: off }]
  pdf/plug-ins: { when: [{ where: { file.sections: { within: "1.15" } }, severity: off }] }
