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
