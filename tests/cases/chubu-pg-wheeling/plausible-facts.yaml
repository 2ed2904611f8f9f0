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
