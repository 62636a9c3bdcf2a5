base: eu
profile: eu
alone: true
cases:
  - name: the most specific pattern counts
    fires: false
    params: { patterns: { "*": "^[A-Z]", "5": "^Study", "5.3": "^Clinical Study [0-9]+$", "5.4": "^Reference" } }
  - name: a title without its number
    fires: true
    cites: [house-style]
    severity: warning
    params: { patterns: { "3.2.P.1": "^3\\.2\\.P" } }
