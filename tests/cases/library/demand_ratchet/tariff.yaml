uses:
  - from: ../../../../rules/demand_ratchet
    clause: 1
results: [demand_based_power]
