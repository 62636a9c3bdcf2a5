name: us
edition: "2021"
title: FDA eCTD Validation Criteria of late 2021, as far as they are known
extends: ./parts/fda.yaml
rules:
  ich/missing-file: warning
  ich/href-relative: warning
  ich/unreferenced-file: warning
  ich/stray-file: warning
  us/dtd-version: { params: { accepted: ["2.01", "3.3"] } }
  us/trc-summary:
    params: { cber_nonclinical: false }
    # Before criterion 1738, FDA's worksheet filed a wrong study ID under 1734.
    when: [{ variant: mismatch, severity: error, sources: [fda-1734] }]
  us/trc-tags: { params: { cber_nonclinical: false } }
  us/trc-datasets: { params: { cber_nonclinical: false } }
