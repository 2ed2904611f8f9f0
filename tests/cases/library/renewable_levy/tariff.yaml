uses:
  - from: ../../../../rules/renewable_levy
    clause: 1
results: [renewable_levy]
