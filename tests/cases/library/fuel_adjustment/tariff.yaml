uses:
  - from: ../../../../rules/fuel_adjustment
    clause: 1
results: [fuel_adjustment]
