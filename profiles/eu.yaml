name: eu
edition: "8.2"
in_force: { from: 2025-10-01, mandatory_from: 2025-12-01 }
title: EU eCTD Validation Criteria 8.2, and ICH eCTD 4.0
extends: eu@8.1
documents: [eu-criteria@8.2]
rules:
  eu/tracking-table: { params: { cep_needs_table: false } }
