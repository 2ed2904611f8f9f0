# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: Reserve energy on time of use is added band by band, each corrected and rounded
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_time_of_use
  contract_power: 3000
  power_factor: 85
  max_demand: 2000
  daytime_energy: 1000
  night_energy: 2000
  reserve_service: b
  reserve_at_high_voltage: true
  reserve_contract_power: 100
  reserve_daytime_energy: 150
  reserve_night_energy: 50
  reserve_max_demand: 120
expect:
  billed_daytime_energy: 1155
  billed_night_energy: 2052
  reserve_charge: 9064  # 103 * 88
  reserve_excess_power: 21  # 124 - 103
  excess_charge: 2772  # 21 * 88 * 1.5
---
title: Reserve energy is billed under the last day's service
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_standard
  contract_power: 200
  power_factor: 85
  reserve_service: a
  reserve_night_energy: 30
  contract_changes:
    - {date: 2023-10-08, service: high_time_of_use}
expect:
  energy_charge: 5563.2  # (93 * 10 + 150) * 2.74 + (95 * 10 + 70 + 30) * 2.48
---
title: A reserve that starts and ends mid-month is prorated, and its excess is not
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 85
  energy: 100
  max_demand: 100
  reserve_max_demand: 320
  contract_changes:
    - {date: 2023-07-21, reserve_service: none}
    - {date: 2023-07-11, reserve_service: a}
    - {date: 2023-07-11, reserve_contract_power: 310}
expect:
  reserve_charge: 7920  # 310 * 79.2 * 10 / 31
  billed_reserve_power: 0
  excess_charge: 1188  # 10 * 79.2 * 1.5
---
title: A reserve that ends before a change of service bills its energy under the service that it had
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  service: high_standard
  contract_power: 150
  power_factor: 85
  meter: {file: data/supply-point-four-days.csv}
  reserve_service: a
  reserve_energy: 1000
  contract_changes:
    - {date: 2023-10-07, reserve_service: none}
    - {date: 2023-10-08, service: high_time_of_use}
expect:
  reserve_energy_day: 2023-10-06
  energy_charge: 8228.80  # (1,080 + 1,000) × 2.74 + 1,020 × 2.48
