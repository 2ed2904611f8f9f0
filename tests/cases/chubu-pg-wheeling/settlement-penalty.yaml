# The expected values are model-derived.
title: Evasion of known length may pass six months, and an overpaid month is netted
tariff: chubu-pg-wheeling
calculate: evasion_penalty
facts:
  evasion:
    - {month: 2023-04, proper_charge: 300, billed_charge: 200}
    - {month: 2023-05, proper_charge: 300, billed_charge: 200}
    - {month: 2023-06, proper_charge: 300, billed_charge: 200}
    - {month: 2023-07, proper_charge: 300, billed_charge: 200}
    - {month: 2023-08, proper_charge: 300, billed_charge: 200}
    - {month: 2023-09, proper_charge: 300, billed_charge: 200}
    - {month: 2023-10, proper_charge: 100, billed_charge: 150}
expect:
  evasion_penalty: 1650
