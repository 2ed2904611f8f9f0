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
