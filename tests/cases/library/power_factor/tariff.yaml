uses:
  - from: ../../../../rules/power_factor
    clause: 1
results: [power_factor_adjustment]
