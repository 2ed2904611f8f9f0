# The expected values are model-derived.
title: "From the unrounded levy of 12.54 yen, relief of 80% is 10 yen"
tariff: ennet-retail
calculate: levy_reduction
readings: {levy_relief_base: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 3
  max_demand: 400
  power_factor: 85
  levy_reduction_rate: 80
  levy_rates: {file: data/levy-rates.csv}
expect:
  levy_reduction: 10
---
title: With no table, the levy is at the published rate
tariff: ennet-retail
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
expect:
  levy_rate: 4.18
---
title: With no table, a year that is not yet published is refused
tariff: ennet-retail
calculate: levy_rate
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
refused: levy_rates
