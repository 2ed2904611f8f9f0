uses:
  - from: ../../../../rules/average_power_factor
    clause: 1
results: [average_power_factor]
