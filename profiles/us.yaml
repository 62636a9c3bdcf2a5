name: us
edition: "4.6"
in_force: { from: 2026-08-28 }
title: FDA eCTD Validation Criteria 4.6, as far as they are known
extends: ./parts/fda.yaml
documents: [fda-criteria@4.6]
rules:
  us/duplicate-dataset: on
