# Pass/fail criteria are errors, and best practice is warnings. What the EU does not test is info.
name: eu
edition: "8.1"
in_force: { from: 2024-12-01, mandatory_from: 2025-03-01, until: 2025-11-30 }
title: EU eCTD Validation Criteria 8.1
extends: [ich, ./parts/eu-v4.yaml]
documents: [eu-criteria@8.1]
rules:
  "ich/*": info
  "pdf/*": info
  "eu/*": on
  eu/tracking-table: { params: { cep_needs_table: true } }
  ich/excipients: off
  ich/pdf-size: off # see eu/file-size

  # 1 to 6: the files in util
  ich/util-dtd:
    severity: error
    when:
      - { values: { name: ich-ectd-3-2.dtd }, variant: [missing, name], sources: [eu-1.1] }
      - { values: { name: ich-ectd-3-2.dtd }, variant: [missing, place], sources: [eu-1.2] }
      - { values: { name: ich-ectd-3-2.dtd }, variant: [message, line-ends], sources: [eu-1.3] }
      - { values: { name: eu-regional.dtd }, variant: [missing, name], sources: [eu-3.1] }
      - { values: { name: eu-regional.dtd }, variant: [missing, place], sources: [eu-3.2] }
      - { values: { name: eu-regional.dtd }, variant: [message, line-ends], sources: [eu-3.3] }
      - { values: { name: eu-leaf.mod }, variant: [missing, name], sources: [eu-4.1] }
      - { values: { name: eu-leaf.mod }, variant: [missing, place], sources: [eu-4.2] }
      - { values: { name: eu-leaf.mod }, variant: [message, line-ends], sources: [eu-4.3] }
      - { values: { name: eu-envelope.mod }, variant: [missing, name], sources: [eu-5.1] }
      - { values: { name: eu-envelope.mod }, variant: [missing, place], sources: [eu-5.2] }
      - { values: { name: eu-envelope.mod }, variant: [message, line-ends], sources: [eu-5.3] }
  ich/util-style:
    severity: error
    when:
      - { variant: own, severity: info }
      - { values: { name: ectd-2-0.xsl }, variant: [missing, name], sources: [eu-2.1] }
      - { values: { name: ectd-2-0.xsl }, variant: [missing, place], sources: [eu-2.2] }
      - { values: { name: ectd-2-0.xsl }, variant: [message, line-ends], sources: [eu-2.3] }
      - { values: { name: eu-regional.xsl }, variant: [missing, name], sources: [eu-6.1] }
      - { values: { name: eu-regional.xsl }, variant: [missing, place], sources: [eu-6.2] }
      - { values: { name: eu-regional.xsl }, variant: [message, line-ends], sources: [eu-6.3] }

  # 7 to 9: the backbones
  ich/index-file:
    severity: error
    when: [{ variant: [message, place], sources: [eu-7.1] }, { variant: [message, name], sources: [eu-7.2] }]
  ich/regional-file:
    severity: error
    when: [{ variant: [message, missing, place], sources: [eu-9.1] }, { variant: [message, missing, name], sources: [eu-9.2] }]
  ich/well-formed: &well-formed
    severity: error
    when: [{ where: { kind: index }, sources: [eu-7.3] }, { where: { kind: regional }, sources: [eu-9.3] },
      &untested { where: { kind: stf }, severity: info }]
  ich/encoding: *well-formed
  ich/valid:
    severity: error
    when: [{ where: { backbone.kind: index }, sources: [eu-7.4] }, { where: { backbone.kind: regional }, sources: [eu-9.4] },
      { where: { backbone.kind: stf }, severity: info }]
  ich/grammar:
    severity: error
    when: [{ where: { kind: index }, sources: [eu-7.4] }, { where: { kind: regional }, sources: [eu-9.4] }, *untested]
  ich/prolog:
    params: { exact_names: true }
    when:
      - { where: { kind: index }, variant: [grammar, no-grammar], severity: error, sources: [eu-7.5] }
      - { where: { kind: index }, variant: [stylesheet, no-stylesheet], severity: error, sources: [eu-7.6] }
      - { where: { kind: regional }, variant: [grammar, no-grammar], severity: error, sources: [eu-9.5] }
      - { where: { kind: regional }, variant: [stylesheet, no-stylesheet], severity: error, sources: [eu-9.6] }
  ich/index-md5-file:
    severity: error
    when: [{ variant: [message, place], sources: [eu-8.1] }, { variant: [message, name], sources: [eu-8.2] }]
  ich/index-checksum: { severity: error, sources: [eu-8.3] }
  ich/index-md5-format:
    when: [{ where: { text: { not: { matches: '^\s*[0-9a-fA-F]{32}\s*$' } } }, severity: error, sources: [eu-8.3] }]

  # 10 to 13: headings, leaves and the lifecycle
  ich/empty-heading: { severity: error, sources: [eu-10.1] }
  ich/checksum-type: { severity: error, sources: [eu-11.1] }
  ich/delete-checksum:
    # A delete leaf passes with md5, and after ICH Q&A 49 with an empty type.
    severity: error
    sources: [eu-11.1]
    when: [{ values: { found: { matches: "^(?i)md5$" } }, severity: off }]
  ich/checksum: { severity: error, sources: [eu-11.2] }
  ich/unreadable-file: { severity: error, sources: [eu-11.2] }
  ich/title: { severity: error, params: { exempt: [] }, sources: [eu-11.3] }
  ich/href: { severity: error, sources: [eu-11.4] }
  ich/href-relative: { severity: error, sources: [eu-11.4] }
  ich/delete-href:
    when: [{ variant: message, severity: error, sources: [eu-11.5] }]
  ich/missing-file:
    severity: error
    sources: [eu-11.6]
    when:
      - { variant: absent-sequence, sources: [eu-11.2] }
      - { variant: other-application, severity: off } # see eu/href
  ich/modified-file:
    severity: error
    when: [{ variant: message, sources: [eu-11.7] }, { variant: on-new, sources: [eu-11.8] }]
  ich/target:
    severity: error
    when:
      - &for-all { where: { headings.attributes.country: { not: { matches: "^[a-z]{2}$" } } }, sources: [eu-11.9] }
      - &for-a-state { where: { headings.attributes.country: { matches: "^[a-z]{2}$" } }, severity: warning, sources: [eu-11.BP1] }
      - { variant: [absent-sequence, unreadable], sources: [eu-11.10, eu-11.12] }
      - { variant: [absent-sequence, unreadable], where: { headings.is_extension: true }, sources: [eu-11.BP2] }
      - { variant: [absent-sequence, unreadable], where: { section: { within: "3.2.A" } }, sources: [eu-11.BP2] }
      - { variant: other-application, severity: off } # see eu/href
  ich/target-form: &target { severity: error, when: [*for-all, *for-a-state] }
  ich/target-sequence: *target
  ich/single-target: *target
  ich/same-position:
    severity: warning
    when:
      - { variant: [message, attribute], where: { section: { not: { within: "3.2.A" } } }, severity: error, sources: [eu-11.10] }
      - { variant: [message, attribute], where: { section: { within: "3.2.A" } }, sources: [eu-11.BP2] }
      - { variant: [extension, nesting], sources: [eu-11.BP2] }
      - { values: { found: [ema, emea], expected: [ema, emea] }, severity: off }
      - { where: { operation: delete, target.headings.name: m1-additional-data }, severity: off }
  ich/duplicate-id:
    when: [{ where: { backbone.kind: { not: stf } }, severity: error, sources: [eu-11.11] }]
  ich/ended-target: { severity: error, sources: [eu-11.12] }
  ich/extension-title: { severity: error, sources: [eu-12.1] }
  ich/sequence-number: { severity: error, sources: [eu-13.1] }
  ich/envelope-sequence: { severity: error, sources: [eu-13.3] }

  # 15: files and folders
  ich/path-length: { severity: error, params: { max_length: 180 }, sources: [eu-15.3] }
  ich/file-name:
    severity: error
    when:
      - { variant: length, sources: [eu-15.4] }
      - { variant: [message, extension], sources: [eu-15.6] }
      - { variant: [message, extension], where: { referenced: true }, sources: [eu-11.4] }
  ich/folder-name:
    severity: error
    when:
      - { variant: length, sources: [eu-15.5] }
      - { variant: message, sources: [eu-15.7] }
      - { variant: message, where: { module_number: [1, 2, 3, 4, 5] }, sources: [eu-11.4] }
  ich/unreferenced-file: { severity: error, params: { exempt: [] }, sources: [eu-15.8] }
  ich/stray-file:
    when: [{ variant: message, severity: error, sources: [eu-15.9] }]
  ich/empty-folder: { severity: error, sources: [eu-15.10] }

  # 16: PDFs
  pdf/version:
    severity: warning
    sources: [eu-16.BP1]
    when: [{ variant: old, severity: error, sources: [eu-16.1] }]
  pdf/password: { severity: error, sources: [eu-16.2] }
  pdf/security:
    when:
      - where: { signed: false, file.sections: { not: { within: ["1.0", "1.2", "3.3", "4.3", "5.4"] } } }
        values: { denied: [print, print-high, modify, assemble, copy, accessibility, fill-forms] }
        severity: error
        sources: [eu-16.3]
      - where: { file.sections: { within: ["1.0", "1.2"] } }
        values: { denied: [print, print-high, copy, accessibility, fill-forms] }
        severity: error
        sources: [eu-16.4]
  pdf/readable: { severity: error, sources: [eu-16.5] }
  ich/tiff:
    when: [{ where: { extension: pdf }, severity: error, sources: [eu-16.5] }]
  pdf/link-target:
    severity: warning
    when: [{ where: { leaves_sequence: false }, sources: [eu-16.BP2] }, { where: { leaves_sequence: true }, sources: [eu-16.BP3] }]
  pdf/inherit-zoom: { severity: warning, sources: [eu-16.BP4] }
  pdf/fast-web-view:
    severity: warning
    sources: [eu-16.BP5]
    when: [{ where: { file.sections: { within: ["1.0", "1.2"] } }, severity: off }]
  pdf/initial-view:
    when:
      - { values: { layout: true }, severity: warning, sources: [eu-16.BP6] }
      - { values: { zoom: true }, severity: warning, sources: [eu-16.BP6] }
      - { values: { hidden_bookmarks: true }, severity: warning, sources: [eu-16.BP8] }
      - { values: { empty_pane: true }, severity: warning, sources: [eu-16.BP9] }
  pdf/link-relative: { severity: warning, sources: [eu-16.BP7] }
  # The application form is the agencies' own, with its scripts and its data attached.
  pdf/plug-ins: { when: [{ variant: form, severity: off }] }
  pdf/attachments: { when: [{ where: { file.sections: { within: "1.2" } }, severity: off }] }
