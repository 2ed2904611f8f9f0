uses:
  - from: ../../../../rules/state_subsidy
    clause: 1
results: [state_subsidy]
