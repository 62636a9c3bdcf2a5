name: us
edition: "4.6"
title: FDA eCTD Validation Criteria 4.6, as far as they are known
extends: ./parts/fda.yaml
documents: [fda-criteria@4.6]
rules:
  us/duplicate-dataset: on
