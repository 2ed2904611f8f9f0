# Expected values are model-derived: the document prints no worked bill.
title: A half-hour is missing from the meter file
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-03}
  next_reading_date: 2023-08-01
  service: high_standard
  contract_power: 600
  power_factor: 98
  meter: {file: data/supply-point-gap.csv}
refused: meter
---
title: 25 A is not a contract current
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-10, to: 2023-08-08}
  service: lighting_standard
  contract_basis: current
  contract_current: 25
  energy: 250
refused: contract_current
---
title: Flat lighting over 400 VA
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-10, to: 2023-08-08}
  service: lighting_flat
  equipment:
    - {name: lamps, type: lamp, rating: 100, count: 4}
    - {name: timer, type: appliance, rating: 1}
refused: equipment
---
title: Days before 1 April 2023 fall under rates that this document does not hold
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-03-15, to: 2023-04-13}
  service: lighting_standard
  contract_basis: current
  contract_current: 30
  energy: 250
refused: period
