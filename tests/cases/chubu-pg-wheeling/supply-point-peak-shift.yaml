# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: Low voltage has no peak shift, even one that is cancelled within its first year
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 1
  peak_shift_power: 3
  peak_shift_since: 2023-04-01
  peak_shift_cancelled_on: 2023-07-20
  peak_shift_discounts_to_date: 5
refused: peak_shift_power
