# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: A light-load use on a spring weekday until 16:00 is no use
tariff: chubu-pg-wheeling
calculate: standby_used
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:00, cause: light_load}
expect:
  standby_used: false
---
title: A light-load use on a spring weekday until 16:30 is ordinary use
tariff: chubu-pg-wheeling
calculate: standby_used
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:30, cause: light_load}
expect:
  standby_used: true
---
title: An autumn Saturday morning is not source time under the light-load scheme
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_time_of_use
  contract_power: 200
  power_factor: 85
  peak_shift_scheme: light_load
expect:
  source_max_demand: 100
---
title: Nor is a half-hour of renewable curtailment
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_time_of_use
  contract_power: 200
  power_factor: 85
  peak_shift_scheme: light_load
  renewable_curtailments:
    - {start: 2023-10-06 09:00, end: 2023-10-06 10:30}
expect:
  source_max_demand: 80
---
title: Standby used only at light load pays half on high_standard
tariff: chubu-pg-wheeling
calculate: basic_charge
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 1000
  max_demand: 500
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:00, cause: light_load}
expect:
  basic_charge: 303875  # (600 + 100 ÷ 2) × 467.50
---
title: Standby used only at light load pays half on high_time_of_use
tariff: chubu-pg-wheeling
calculate: basic_charge
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_time_of_use
  contract_power: 600
  power_factor: 85
  daytime_energy: 600
  night_energy: 400
  max_demand: 500
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:00, cause: light_load}
expect:
  basic_charge: 303875  # (600 + 100 ÷ 2) × 467.50
---
title: Standby used only at light load pays half on extra_high_standard
tariff: chubu-pg-wheeling
calculate: basic_charge
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: extra_high_standard
  contract_power: 3000
  power_factor: 85
  energy: 1000
  max_demand: 500
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:00, cause: light_load}
expect:
  basic_charge: 1090375  # (3,000 + 100 ÷ 2) × 357.50
---
title: Standby used only at light load pays half on extra_high_time_of_use
tariff: chubu-pg-wheeling
calculate: basic_charge
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: extra_high_time_of_use
  contract_power: 3000
  power_factor: 85
  daytime_energy: 600
  night_energy: 400
  max_demand: 500
  standby_power: 100
  standby_uses:
    - {start: 2023-05-10 08:00, end: 2023-05-10 16:00, cause: light_load}
expect:
  basic_charge: 1090375  # (3,000 + 100 ÷ 2) × 357.50
---
title: The light-load scheme earns the discount of 20(5)
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 1000
  max_demand: 500
  peak_shift_power: 100
  peak_shift_scheme: light_load
expect:
  peak_shift_discount: 27830  # 100 × 278.30
---
title: The light-load scheme earns half in a month of no use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 0
  max_demand: 0
  peak_shift_power: 100
  peak_shift_scheme: light_load
expect:
  peak_shift_discount: 13915
---
title: The light-load scheme pays its discounts back if it is cancelled within a year
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-05-01, to: 2023-05-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 1000
  max_demand: 500
  peak_shift_power: 100
  peak_shift_scheme: light_load
  peak_shift_since: 2023-04-01
  peak_shift_cancelled_on: 2023-05-15
  peak_shift_discounts_to_date: 27830
expect:
  peak_shift_discount: 0
  peak_shift_clawback: 27830
