# What the MHLW notice adds to, or changes in, any edition of the ICH rules.
documents: [jp-notice@2008, jp-gateway]
rules:
  "jp/*": on

  # Backbones
  ich/regional-new: off # see jp/m1-leaf
  ich/node-extension: { severity: warning, sources: [jp-6.1.1] }
  ich/extension-level: { sources: [jp-6.1.1] }
  ich/title:
    when:
      # The notice's sample gives no title to the only doc-content of a block.
      - { where: { backbone.region: jp }, severity: off }
      - { where: { backbone.region: jp, element.children.name: title }, severity: error }
  ich/href:
    when: [{ where: { backbone.region: jp }, sources: [jp-m1-properties] }]
  ich/href-relative:
    when: [{ where: { backbone.region: jp }, sources: [jp-m1-properties] }]
  ich/checksum-type: { sources: [jp-9.1] }

  # An STF is a fault in itself: see jp/stf.
  "ich/stf-*": off
  ich/well-formed: { when: [{ where: { kind: stf }, severity: off }] }
  ich/valid: { when: [{ where: { backbone.kind: stf }, severity: off }] }

  # Operations
  ich/modified-file:
    sources: [jp-8.3]
    when: [{ variant: empty, severity: warning }]
  ich/delete-checksum: { params: { checksum_type: md5 }, sources: [jp-8.3] }
  ich/delete-checksum-value: { sources: [jp-8.3] }
  ich/delete-href:
    sources: [jp-8.3]
    when: [{ variant: empty, severity: warning }]

  # Sequences and files
  ich/sequence-gap: { severity: error, params: { first: 0 }, sources: [jp-8.1] }
  ich/envelope-sequence: off # see jp/m1-doc-id
  ich/cover-letter: off # see jp/cover-letter
  ich/util-style: off # see jp/stylesheet
  ich/index-file: { sources: [jp-2.2] }
  ich/regional-file: { sources: [jp-2.2] }
  ich/util-dtd:
    when: [{ variant: [missing, name, place], sources: [jp-2.2] }]
  ich/checksum: { sources: [jp-9.1] }
  ich/index-checksum: { severity: on, sources: [jp-9.1] }
  ich/index-md5-file: { sources: [jp-9.1] }
  ich/office-security: { sources: [jp-9.2] }
  ich/tiff: { sources: [jp-4.6] }
  ich/unreferenced-file:
    # Module 1 has no entry for the cover letter. Keep this in step with the pattern of jp/cover-letter.
    params: { exempt: ['(?i)^m1/jp/(.*/)?[^/]*cover[^/]*\.pdf$'] }

  # Whole PDFs
  pdf/version: { severity: warning } # the notice defers to Appendix 7
  pdf/password: { sources: [jp-9.2] }
  pdf/security: { sources: [jp-9.2] }
  pdf/plug-ins:
    when: [{ variant: [message, form], sources: [jp-gateway] }]

  # Fonts, pages and images
  pdf/font-embedding:
    params:
      regional: [MS Gothic, MS ゴシック, MS Mincho, MS 明朝, GothicBBB-Medium, 中ゴシック, 中ゴシックBBB, 中ゴシック体, Ryumin-Light, 細明朝, 細明朝体, リュウミンL-KL]
    sources: [jp-4.2.1]
  pdf/font-subset:
    when: [{ variant: whole, sources: [jp-4.2.1] }]
  pdf/font-size:
    # The size of body text is set for documents in Japanese only.
    params: { minimum: 8, body: 10.5, body_pattern: '[\p{Hiragana}\p{Katakana}\p{Han}]' }
    sources: [jp-4.2.2]
  pdf/scanned:
    params: { older_modules: [3, 4, 5], older_until: 2006-03 }
    sources: [jp-4.7.4]

  # Links and bookmarks
  pdf/bookmark-depth: off # see jp/bookmark-levels
