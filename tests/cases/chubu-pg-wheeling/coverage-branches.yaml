title: No contract power follows from a basis that the service does not offer
tariff: chubu-pg-wheeling
calculate: contract_power
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  contract_basis: demand
refused: contract_basis
---
title: A power service has no contract capacity
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
expect: {contract_capacity: 0}
---
title: Outside a part, the terms are those of the whole period
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
expect:
  term_days: {from: 2023-07-01, to: 2023-07-31}
