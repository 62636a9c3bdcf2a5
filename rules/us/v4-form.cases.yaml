base: v4
profile: us
alone: true
cases:
  - name: the base passes
    fires: false
  - name: another kind of form only
    fires: true
    cites: [US-eCTD4-526]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_7' }
  - name: a flattened form
    fires: true
    cites: [US-eCTD4-526]
    severity: error
    edits:
      - { write: 2/m1/form-356h.pdf }
  - name: an IND's form in an NDA
    fires: true
    cites: [US-eCTD4-512]
    severity: error
    edits:
      - { in: 2/submissionunit.xml, replace: 'us_form_type_2', with: 'us_form_type_1' }
  - name: another number on the form
    fires: true
    cites: [US-eCTD4-511]
    severity: error
    edits:
      - { remove: "2" }
      - { in: 1/submissionunit.xml, replace: '"209876"', with: '"209877"' }
