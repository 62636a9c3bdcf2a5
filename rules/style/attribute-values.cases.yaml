base: eu
profile: eu
alone: true
cases:
  - name: known manufacturers
    fires: false
    params: { allowed: { manufacturer: [north, south] } }
  - name: an unknown one
    fires: true
    params: { allowed: { manufacturer: [north] } }
