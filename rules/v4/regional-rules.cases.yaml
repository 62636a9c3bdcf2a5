base: v4
profile: ich
alone: true
cases:
  - name: the base passes
    fires: false
  - name: Japan
    base: v4-jp
    profile: jp
    fires: false
    not_checked: true
  - name: the EU
    base: v4-eu
    profile: eu
    fires: false
    not_checked: true
  - name: FDA's rules are applied
    profile: us
    fires: false
    not_checked: false
  - name: an EU unit under the Japanese profile
    base: v4-eu
    profile: jp
    fires: true
    cites: [ig4-12]
    severity: warning
