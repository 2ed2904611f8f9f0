# Expected values are model-derived, from the document and not from the rules. The facts are made up.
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
title: Flat lighting takes no basis that its article lacks
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  contract_basis: demand
  equipment:
    - {name: lamp, type: lamp, rating: 10}
refused: contract_basis
---
title: An outage on temporary flat power is priced at that day's contract power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  contract_power: 2
  contract_changes:
    - {date: 2023-07-11, contract_power: 0.5}
  curtailments:
    - {date: 2023-07-12, minutes: 60}
expect:
  flat_charge: 3117.1  # (2 * 10 + 0.5 * 21) * 102.2
  curtailment_discount: 63.364  # 0.5 * 102.2 * 31 * 4%
---
title: A point billed at the basic charge alone pays half while it is suspended
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  basic_charge_only: true
  contract_power: 3
  suspensions:
    - {stopped: 2023-06-01}
expect:
  supply_point_bill: 825  # 3 * 550 / 2
  suspended_days: 31
