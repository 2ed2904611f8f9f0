uses:
  - from: ../../../../rules/energy_tiers
    clause: 1
results: [tiered_charge]
