title: The list gains the month's demand, corrected and less standby, and keeps twelve
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  previous_max_demands: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  max_demand: 400
  metered_voltage: lower
  standby_power: 100
  standby_uses:
    - {start: 2023-06-30 12:00, end: 2023-07-01 06:00}
    - {start: 2023-07-31 20:00, end: 2023-08-02 00:00}
expect:
  # 400 × 1.03 − 100
  next_max_demands: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 312]
  # 744 − 6 − 4
  standby_idle_hours: 734
  may_agree_contract_power: true
---
title: A reduction starts the list afresh, with the rest of its month
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  previous_max_demands: [450]
  equipment_reduced_on: 2023-07-10
  reduced_contract_power: 200
  max_demand_after_change: 180
  standby_power: 50
expect:
  next_max_demands: [180]
  next_reduced_contract_power: 200
  standby_idle_hours: 744
---
title: An agreed contract hands on no demands, idle hours or discounts
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 500
expect:
  next_max_demands: null
  standby_idle_hours: null
  next_peak_shift_discounts: null
  may_agree_contract_power: true
  is_at_low_voltage: false
  is_above_low_voltage: true
  is_service_locked: false
---
title: Each term is handed on as it was last changed by the month's end
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_changes:
    - {date: 2023-07-31, contract_power: 700, reserve_service: b, reserve_contract_power: 300}
    - {date: 2023-07-10, contract_power: 650, service: high_time_of_use, standby_power: 40}
    - {date: 2023-07-20, power_factor: 95, peak_shift_power: 30}
    - {date: 2023-08-01, contract_power: 800}
expect:
  next_contract_power: 700
  next_service: high_time_of_use
  next_standby_power: 40
  next_power_factor: 95
  next_peak_shift_power: 30
  next_reserve_service: b
  next_reserve_contract_power: 300
---
title: So are the terms of low voltage, where contract power is never agreed
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_power: 4
  contract_changes:
    - {date: 2023-07-10, contract_basis: current, contract_current: 60}
    - {date: 2023-07-20, contract_basis: breaker, contract_capacity: 8}
expect:
  next_contract_basis: breaker
  next_contract_current: 60
  next_contract_capacity: 8
  may_agree_contract_power: false
---
title: The discounts to date start with the first month of peak shift
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  service_since: 2023-04-01
  contract_power: 499
  daytime_energy: 600
  night_energy: 400
  peak_shift_power: 100
  peak_shift_since: 2023-07-01
expect:
  # 100 × 278.30
  next_peak_shift_discounts: 27830
  is_service_locked: true
  may_agree_contract_power: false
---
title: Later months add to them, and a cancellation ends the peak shift
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: high_standard
  contract_power: 600
  energy: 1000
  peak_shift_power: 100
  peak_shift_since: 2022-07-01
  peak_shift_cancelled_on: 2023-09-16
  peak_shift_discounts_to_date: 1000
expect:
  # 1,000 + 27,830 × 15 ÷ 30
  next_peak_shift_discounts: 14915
  next_peak_shift_power: 0
