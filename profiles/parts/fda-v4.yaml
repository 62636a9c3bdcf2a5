# FDA's criteria for eCTD 4.0: its own rules, and its numbers for the rules that it shares.
documents: [fda-v4@1.5]
rules:
  "us/v4-*": on
  v4/regional-rules: { params: { region: us, covered: [us] } }
  v4/guide: { when: [{ variant: [regional, region], sources: [US-eCTD4-558] }], params: { region: us } }
  v4/sequence-number: { when: [{ variant: folder, severity: error, sources: [US-eCTD4-503] }] }
  v4/status: { when: [{ variant: absent, severity: error }] }
  v4/priority: { sources: [US-eCTD4-505] }
  v4/message-file: { when: [{ variant: message, sources: [US-eCTD4-525] }] }
  v4/file-name: { when: [{ variant: extension, sources: [US-eCTD4-527] }] }
  ich/empty-folder: { sources: [US-eCTD4-528] }

  pdf/readable: { sources: [US-eCTD4-529] }
  pdf/font-embedding: { sources: [US-eCTD4-530] }
  pdf/security: { sources: [US-eCTD4-531] }
  pdf/version: { sources: [US-eCTD4-532] }
  pdf/fast-web-view: { sources: [US-eCTD4-533] }
  pdf/initial-view: { sources: [US-eCTD4-534] }
  pdf/password: { sources: [US-eCTD4-535] }
  pdf/annotations: { sources: [US-eCTD4-536] }
  pdf/scanned: { sources: [US-eCTD4-537] }
  pdf/link-target:
    when:
      - { variant: [bookmark, bookmark-case, bookmark-outside], sources: [US-eCTD4-538] }
      - { variant: [bookmark-page, bookmark-lost-page, bookmark-destination], sources: [US-eCTD4-540] }
      - { variant: bookmark-inactive, sources: [US-eCTD4-543] }
      - { variant: [message, case, outside], sources: [US-eCTD4-546] }
      - { variant: [page, lost-page, destination], sources: [US-eCTD4-548] }
      - { variant: inactive, sources: [US-eCTD4-551] }
  pdf/web-link:
    when: [{ variant: [bookmark, bookmark-email], sources: [US-eCTD4-542] }, { variant: [message, email], sources: [US-eCTD4-550] }]
  pdf/link-relative:
    when: [{ variant: bookmark, sources: [US-eCTD4-544] }, { variant: message, sources: [US-eCTD4-552] }]
  pdf/inherit-zoom:
    when: [{ variant: [bookmark, both], sources: [US-eCTD4-545] }, { variant: [message, both], sources: [US-eCTD4-553] }]
