uses:
  - from: ../../../../rules/demand_ratchet_list
    clause: 1
results: [ratchet_power]
