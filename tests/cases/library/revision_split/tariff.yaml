rules:
  energies:
    clause: 2
    value: term_energy for parts
uses:
  - from: ../../../../rules/revision_split
    clause: 1
results: [energies]
