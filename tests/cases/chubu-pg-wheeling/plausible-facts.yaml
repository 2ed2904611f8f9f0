title: Daytime and night energy that do not add up to the energy are refused
tariff: chubu-pg-wheeling
calculate: metered_energy
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  energy: 1000
  daytime_energy: 600
  night_energy: 402
refused: energy
---
title: Totals that were each rounded may differ by 1 kWh
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  energy: 1000
  daytime_energy: 600
  night_energy: 401
expect: {metered_energy: 1000}
---
title: One time band cannot have more than the whole energy
tariff: chubu-pg-wheeling
calculate: metered_energy
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  energy: 1000
  daytime_energy: 1001
refused: energy
---
title: A metered point may have no bill among those given
tariff: chubu-pg-wheeling
facts:
  point_bills:
    - {point: shop, date: 2023-08-01, amount: 1000}
  demand_points:
    - {point: shop, voltage: low}
    - {point: clinic, voltage: high}
expect:
  has_point_bill: {shop: true, clinic: false}
---
title: A power factor of 1% is billed when the energies give it
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 100
  energy: 20
  max_demand: 1
  active_energy: 10
  reactive_energy: 1000
expect:
  applied_power_factor: 1  # 10 ÷ √(10² + 1,000²)
  power_factor_discount: -39270  # 100 kW × 467.50 円/kW × (1% − 85%)
---
title: A total implies a demand of at least its mean
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  energy: 75000
expect: {least_max_demand: 100}  # 75,000 kWh ÷ 744 h, cut to the kW
---
title: Half-hours imply a demand of twice the largest
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  meter: {file: data/supply-point-four-days.csv}
expect: {least_max_demand: 140.8}  # 70.4 kWh × 2
