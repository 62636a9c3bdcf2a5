name: us
edition: "4.6"
in_force: { from: 2026-08-28 }
title: FDA eCTD Validation Criteria 4.6, as far as they are known, and those for eCTD 4.0
extends: [./parts/fda.yaml, ./parts/fda-v4.yaml]
documents: [fda-criteria@4.6]
rules:
  us/duplicate-dataset: on
