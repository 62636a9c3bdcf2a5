# The little that is known of the EU's criteria for eCTD 4.0.
documents: [eu-v4]
rules:
  v4/regional-rules: { params: { region: eu } }
  v4/sequence-number: { params: { may_restart: true }, when: [{ variant: folder, severity: error, sources: [eCTD4-EU-065] }] }
  v4/identifier: { sources: [eCTD4-EU-072] }
  v4/layout: { params: { flat_module_1: true }, when: [{ variant: [name, flat], severity: warning, sources: [eCTD4-EU-071] }] }
  ich/empty-folder: { sources: [eCTD4-EU-068] }
