base: eu
profile: eu
alone: true
cases:
  - name: names that fit
    fires: false
    params: { patterns: { "5.4": "^reference-[0-9]+\\.pdf$" } }
  - name: a name that does not
    fires: true
    params: { patterns: { "4.2": "^report-" } }
