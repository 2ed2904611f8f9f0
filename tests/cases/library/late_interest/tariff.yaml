uses:
  - from: ../../../../rules/late_interest
    clause: 1
results: [late_interest]
