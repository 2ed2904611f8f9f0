# The expected values are model-derived.
title: Outside a part, the terms are those of the whole period
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
expect:
  term_days: {from: 2023-07-01, to: 2023-07-31}
---
title: A capacity changed on the first day is the first day's capacity, and needs no breaker
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: breaker
  energy: 1
  contract_changes:
    - {date: 2023-07-01, contract_capacity: 8}
expect:
  contract_capacity: 8
  basic_charge: 1100  # 8 * 137.5
---
title: Peak-shift power keeps to its limit until the day of an early cancellation
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 1000
  max_demand: 100
  peak_shift_power: 101
  annual_source_max_demand: 500
  peak_shift_since: 2023-04-01
  peak_shift_cancelled_on: 2023-07-20
  peak_shift_discounts_to_date: 5
refused: peak_shift_power
---
title: From the day of cancellation the contract may fall below what peak shift needed
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: high_standard
  contract_power: 600
  power_factor: 86
  energy: 1000
  max_demand: 100
  peak_shift_power: 100
  annual_source_max_demand: 500
  peak_shift_since: 2022-04-01
  peak_shift_cancelled_on: 2023-09-16
  contract_changes:
    - {date: 2023-09-16, contract_power: 500}
expect:
  peak_shift_discount: 13915  # 100 * 278.3 * 15 / 30
  power_factor_discount: 2571.25  # 550 * 467.5 * 1%
  supply_point_bill: 243378  # floor(550 * 467.5 * 99% + 1000 * 2.74 - 13915)
---
title: A gap of exactly five days may be prorated
tariff: chubu-pg-wheeling
readings: {more_than_five_days: other}
facts:
  period: {from: 2023-06-01, to: 2023-07-05}
  service: power_standard
  contract_power: 6
  energy: 1
expect:
  basic_charge: 3850  # 6 * 550 * 35 / 30
---
title: A change of basis changes the rate and the size from its day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_power: 4
  energy: 100
  contract_changes:
    - {date: 2023-07-17, contract_basis: breaker, contract_capacity: 8}
expect:
  basic_charge: "30228/31"  # (4 * 214.5 * 16 + 8 * 137.5 * 15) / 31
  final_contract_power: 0
---
title: Standby power that starts mid-month is charged from its day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 100
  max_demand: 100
  contract_changes:
    - {date: 2023-07-17, standby_power: 62}
expect:
  basic_charge: 287512.5  # (600 + 31 * 15 / 31) * 467.5
  final_contract_power: 662
---
title: A suspension that has not ended runs to the end of the period, and a flat charge stays whole
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_flat
  equipment:
    - {name: lamp, type: lamp, rating: 40}
  suspensions:
    - {stopped: 2023-07-22}
expect:
  flat_charge: 157.94
  suspended_days: 10
  billed_energy: 0
---
title: A reading period six days over its base month bears more than one month
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-06-01, to: 2023-07-06}
  service: power_standard
  contract_power: 10
  energy: 1
expect:
  proration_days: 30
  basic_charge: 6600  # 5500 * 36 / 30
