# The other meanings of readings. Expected values are model-derived, from the document and not from the rules.
# "Used" in a comment is the figure under the meaning that is used.
title: Rounded first, a demand of exactly 0.5 kW makes a contract of 1 kW
tariff: chubu-pg-wheeling
readings: {half_kw_before_rounding: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  previous_max_demands: []
  max_demand: 0.5
  energy: 10
expect:
  contract_power: 1
  supply_point_bill: 616  # 550 + 10 × 6.68. Used: 275 + 66.8
---
title: Demand on each side of a change of equipment is twice the rounded half-hour
tariff: chubu-pg-wheeling
readings: {demand_from_unrounded_energy: other}
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  meter: {file: data/supply-point-four-days.csv}
  service: high_standard
  power_factor: 85
  previous_max_demands: []
  equipment_reduced_on: 2023-10-08
  reduced_contract_power: 100
expect:
  contract_power: 120  # 60.3 kWh → 60, × 2. Used: 120.6 → 121
  final_contract_power: 140  # 70.4 kWh → 70, × 2. Used: 140.8 → 141
---
title: Counted from the next month, the floor after a reduction holds in the thirteenth month
tariff: chubu-pg-wheeling
readings: {reduction_month_counts: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  reduced_contract_power: 200
  previous_max_demands: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100]
  max_demand: 90
expect:
  contract_power: 200  # Used: 100
---
title: On either count the floor is gone in the fourteenth month, and thirteen demands are handed on
tariff: chubu-pg-wheeling
readings: {reduction_month_counts: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  reduced_contract_power: 200
  previous_max_demands: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100]
  max_demand: 90
expect:
  contract_power: 100
  next_max_demands: [100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 90]
---
title: Standby use in an outage is not taken off the ratchet
tariff: chubu-pg-wheeling
readings: {ratchet_less_standby: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  previous_max_demands: []
  max_demand: 400
  standby_power: 100
  standby_uses:
    - {start: 2023-07-05 10:00, end: 2023-07-05 12:00}
expect:
  contract_power: 400  # Used: 400 − 100
---
title: Standby use at a time of light load is still taken off the ratchet
tariff: chubu-pg-wheeling
readings: {ratchet_less_standby: other}
facts:
  period: {from: 2023-10-01, to: 2023-10-31}
  service: high_standard
  power_factor: 85
  previous_max_demands: []
  max_demand: 400
  standby_power: 100
  standby_uses:
    - {start: 2023-10-07 10:00, end: 2023-10-07 12:00, cause: light_load}
expect:
  contract_power: 300  # 400 − 100
---
title: If Saturday is a weekday, a use on one in October is not at light load
tariff: chubu-pg-wheeling
readings: {light_load_times: other}
facts:
  period: {from: 2023-10-01, to: 2023-10-31}
  service: high_standard
  power_factor: 85
  previous_max_demands: []
  max_demand: 400
  standby_power: 100
  standby_uses:
    - {start: 2023-10-07 10:00, end: 2023-10-07 12:00, cause: light_load}
expect:
  standby_used: true  # Used: false
---
title: In whole days, six hours of carried-over use are more than ten idle hours
tariff: chubu-pg-wheeling
readings: {standby_carry_over_in_hours: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  previous_max_demands: []
  max_demand: 400
  standby_power: 100
  standby_uses:
    - {start: 2023-06-30 12:00, end: 2023-07-01 06:00}
  previous_standby_idle_hours: 10
expect:
  standby_used: true  # 1 day > 0 days. Used: 6 h ≤ 10 h
---
title: Only the input above 100 W or 100 VA is priced by the step
tariff: chubu-pg-wheeling
readings: {steps_count_whole_input: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_flat
  equipment:
    - {name: lamp, type: lamp, rating: 101}
    - {name: camera, type: appliance, rating: 150}
expect:
  flat_charge: 630.42  # 394.85 + 235.57. Used: twice each
---
title: Temporary flat lighting counts the steps above its bracket
tariff: chubu-pg-wheeling
readings: {steps_count_whole_input: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-10}
  next_reading_date: 2023-08-01
  service: lighting_temporary_flat
  equipment:
    - {name: lamp, type: lamp, rating: 250}
expect:
  flat_charge: 139.2  # 150 VA is 2 steps × 6.96 × 10 days. Used: 3 steps
---
title: A flat-rate fluorescent lamp is read in watts
tariff: chubu-pg-wheeling
readings: {equipment_columns: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_flat
  equipment:
    - {name: tube, type: fluorescent, rating: 40}
expect:
  flat_charge: 236.91  # 40 × 125% = 50 W. Used: 40 × 200% = 80 VA, 394.85
---
title: The charge is cut before the peak-shift discount too
tariff: chubu-pg-wheeling
readings: {one_cut_after_discounts: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 101
  max_demand: 100
  peak_shift_power: 1
expect:
  service_charge: 280497  # 280,500 + 276.74 → 280,776, − 278.30. Used: 280,498.44
---
title: A temporary charge is cut before the curtailment discount too
tariff: chubu-pg-wheeling
readings: {one_cut_after_discounts: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  contract_power: 3
  curtailments:
    - {date: 2023-07-05, minutes: 60}
expect:
  service_charge: 9123  # 3 × 102.20 × 31 = 9,504.60 → 9,504, − 380.184. Used: 9,124.416
---
title: The month in which peak shift is cancelled keeps its whole discount
tariff: chubu-pg-wheeling
readings: {peak_shift_stops_at_once: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 100
  peak_shift_power: 100
  peak_shift_since: 2023-04-01
  peak_shift_cancelled_on: 2023-07-16
  peak_shift_discounts_to_date: 83490
expect:
  peak_shift_discount: 27830  # 100 × 278.30. Used: 0
  peak_shift_clawback: 83490
---
title: A test circuit takes no rank
tariff: chubu-pg-wheeling
readings: {test_circuit_is_ranked: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  wiring: three_phase
  equipment:
    - {name: bench, type: test_circuit, rating: 30}
    - {name: pumps, type: appliance, rating: 5000, count: 4}
expect:
  # The pumps rank as 5 × (2 + 2 × 95%) = 19.5 kW, so 6 + 13.5 × 90% = 18.15. The circuit is 30 × 200 × 1.732 = 10.392.
  contract_power: 29  # 28.542. Used: 6 + 13 × 90% + 10.392 = 28.092
---
title: A daily power rate is discounted on the days billed
tariff: chubu-pg-wheeling
readings: {daily_flat_rates: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-10}
  next_reading_date: 2023-08-01
  service: power_temporary_flat
  contract_power: 1
  curtailments:
    - {date: 2023-07-05, minutes: 60}
expect:
  curtailment_discount: 40.88  # 102.20 × 10 × 4%. Used: 31 days
---
title: A daily lighting rate is discounted on the days billed
tariff: chubu-pg-wheeling
readings: {daily_flat_rates: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-10}
  next_reading_date: 2023-08-01
  service: lighting_temporary_flat
  equipment:
    - {name: lamp, type: lamp, rating: 40}
  curtailments:
    - {date: 2023-07-05, minutes: 60}
expect:
  curtailment_discount: 1.396  # 3.49 × 10 × 4%. Used: 31 days
---
title: A month on two services is rounded once
tariff: chubu-pg-wheeling
readings: {energy_split_by_service: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  contract_basis: current
  contract_current: 30
  interval_meter: false
  service: lighting_standard
  energy: 301
  contract_changes:
    - {date: 2023-09-16, service: lighting_time_of_use}
expect:
  billed_energy: 301  # 150.5 + 150.5. Used: 151 + 151
---
title: A month of no energy has nothing to share between two services
tariff: chubu-pg-wheeling
readings: {energy_split_by_service: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  contract_basis: current
  contract_current: 30
  interval_meter: false
  service: lighting_standard
  energy: 0
  contract_changes:
    - {date: 2023-09-16, service: lighting_time_of_use}
expect:
  billed_energy: 0
---
title: Each share of a meter with no half-hours is rounded
tariff: chubu-pg-wheeling
readings: {spread_then_round: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  contract_basis: current
  contract_current: 30
  interval_meter: false
  service: lighting_time_of_use
  energy: 300
  contract_changes:
    - {date: 2023-09-16, contract_current: 50}
expect:
  # 15 days × 30 A and 15 days × 50 A share it as 112.5 → 113 and 187.5 → 188. They have 13 and 11 days with daytime.
  billed_energy: 301  # Used: 300
  billed_daytime_energy: 138  # (113 × 13 + 188 × 11) × 28 ÷ 720 = 137.55. Used: 137.08
---
title: Each share of a daytime total is rounded
tariff: chubu-pg-wheeling
readings: {spread_then_round: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  contract_basis: current
  contract_current: 30
  interval_meter: false
  service: lighting_time_of_use
  daytime_energy: 300
  night_energy: 100
  contract_changes:
    - {date: 2023-09-16, contract_current: 50}
expect:
  billed_daytime_energy: 301  # 112.5 → 113 and 187.5 → 188. Used: 300
  billed_night_energy: 99  # 150 + 250 − 301
---
title: Curtailed hours are rounded once over two contracts
tariff: chubu-pg-wheeling
readings: {curtailment_priced_by_its_day: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 100
  contract_changes:
    - {date: 2023-07-21, contract_power: 800}
  curtailments:
    - {date: 2023-07-12, minutes: 30}
    - {date: 2023-07-22, minutes: 80}
expect:
  curtailed_hours: 2  # 110 min
  curtailment_discount: 1394  # 467.50 × 0.2% × 2 × (600 × 30 + 800 × 80) ÷ 110. Used: 467.50 × 0.2% × (600 + 800) = 1,309
---
title: Weighted, an hour under a slight limit is not a day lost
tariff: chubu-pg-wheeling
readings: {limits_weighted_by_hour_only: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 400
  energy: 100
  max_demand: 100
  curtailments:
    - {date: 2023-07-05, minutes: 60, kind: power, max_demand: 390}
expect:
  curtailed_days: 0  # 60 min × 10 ÷ 400 = 1.5 min. Used: 1 day
---
title: A contract in amperes has no power to weight a limit by
tariff: chubu-pg-wheeling
readings: {limits_weighted_by_hour_only: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: current
  contract_current: 30
  energy: 100
  curtailments:
    - {date: 2023-07-05, minutes: 60, kind: power, max_demand: 1}
expect:
  curtailed_days: 1
---
title: The longest of the notified works is left out
tariff: chubu-pg-wheeling
readings: {earliest_works_left_out: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 100
  curtailments:
    - {date: 2023-07-05, minutes: 60, notice_date: 2023-07-01}
    - {date: 2023-07-12, minutes: 180, notice_date: 2023-07-01}
expect:
  curtailed_hours: 1  # Used: 3
  curtailment_discount: 561  # 600 × 467.50 × 0.2%
---
title: Without half-hours each part is tested on the month's demand
tariff: chubu-pg-wheeling
readings: {excess_over_highest_contract: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 650
  contract_changes:
    - {date: 2023-07-17, contract_power: 700}
expect:
  excess_power: 50
  excess_charge: 18096  # 50 × 467.50 × 1.5 × 16 ÷ 31. Used: 650 is within 700
---
title: With half-hours each part is tested on its own demand
tariff: chubu-pg-wheeling
readings: {excess_over_highest_contract: other}
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  meter: {file: data/supply-point-four-days.csv}
  service: high_standard
  power_factor: 85
  contract_power: 110
  contract_changes:
    - {date: 2023-10-08, contract_power: 150}
expect:
  excess_power: 11  # 60.3 kWh × 2 → 121, − 110
  excess_charge: 3856  # 11 × 467.50 × 1.5 × 2 ÷ 4. Used: 141 is within 150
---
title: The days before a move to energy only bear their excess
tariff: chubu-pg-wheeling
readings: {excess_over_highest_contract: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 650
  self_wheeling: true
  contract_changes:
    - {date: 2023-07-17, service: high_energy_only}
expect:
  excess_charge: 18096  # 50 × 467.50 × 1.5 × 16 ÷ 31. Used: 35,062
---
title: Each part that has a reserve is tested on its own reserve contract
tariff: chubu-pg-wheeling
readings: {excess_over_highest_contract: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 100
  reserve_max_demand: 120
  contract_changes:
    - {date: 2023-07-11, reserve_service: a, reserve_contract_power: 100}
    - {date: 2023-07-21, reserve_contract_power: 150}
expect:
  reserve_excess_power: 20
  excess_charge: 1131  # 20 × 79.20 × 1.5 × 10 ÷ 21. Used: 120 is within 150
---
title: Standard lighting pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 643  # 2 × 214.50 × 1.5. Used: 0
---
title: Time-of-use lighting pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_time_of_use
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 643  # 2 × 214.50 × 1.5. Used: 0
---
title: Standard power pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 1650  # 2 × 550 × 1.5. Used: 0
---
title: Standard power by the breaker pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_basis: breaker
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 1237  # 2 × 412.50 × 1.5. Used: 0
---
title: Time-of-use power pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 1650  # 2 × 550 × 1.5. Used: 0
---
title: Time-of-use power by the breaker pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_basis: breaker
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 1237  # 2 × 412.50 × 1.5. Used: 0
---
title: Temporary power pays for an excess at low voltage
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 1485  # 2 × 412.50 × 120% × 1.5. Used: 0
---
title: Energy-only power still has no basic rate to charge an excess at
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_energy_only
  self_wheeling: true
  contract_power: 10
  max_demand: 12
expect:
  excess_charge: 0
---
title: Flat lighting is halved while suspended
tariff: chubu-pg-wheeling
readings: {suspension_halves_basic_charge: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: lighting_flat
  equipment:
    - {name: lamp, type: lamp, rating: 40}
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  flat_charge: 118.455  # 157.94 × (15 + 15 ÷ 2) ÷ 30. Used: 157.94
---
title: Temporary flat lighting is halved while suspended
tariff: chubu-pg-wheeling
readings: {suspension_halves_basic_charge: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: lighting_temporary_flat
  equipment:
    - {name: lamp, type: lamp, rating: 40}
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  flat_charge: 78.525  # 3.49 × (15 + 15 ÷ 2). Used: 104.70
---
title: Temporary flat power is halved while suspended
tariff: chubu-pg-wheeling
readings: {suspension_halves_basic_charge: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: power_temporary_flat
  contract_power: 1
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  flat_charge: 2299.5  # 102.20 × (15 + 15 ÷ 2). Used: 3,066
---
title: The reserve charge is halved while suspended
tariff: chubu-pg-wheeling
readings: {suspension_halves_basic_charge: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: high_standard
  power_factor: 85
  contract_power: 600
  energy: 100
  max_demand: 100
  reserve_service: a
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  reserve_charge: 35640  # 600 × 79.20 × (15 + 15 ÷ 2) ÷ 30. Used: 47,520
---
title: Under the meaning used, temporary flat lighting is whole while suspended
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: lighting_temporary_flat
  equipment:
    - {name: lamp, type: lamp, rating: 40}
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  flat_charge: 104.7  # 3.49 × 30
---
title: Under the meaning used, temporary flat power is whole while suspended
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: power_temporary_flat
  contract_power: 1
  suspensions:
    - {stopped: 2023-09-06, resumed: 2023-09-21}
expect:
  flat_charge: 3066  # 102.20 × 30
---
title: At low voltage, demand on each side of a change of equipment is never from rounded half-hours
tariff: chubu-pg-wheeling
readings: {demand_from_unrounded_energy: other}
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  meter: {file: data/supply-point-four-days.csv}
  service: power_standard
  previous_max_demands: []
  equipment_reduced_on: 2023-10-08
  reduced_contract_power: 100
expect:
  contract_power: 121  # 60.3 kWh × 2
  final_contract_power: 141  # 70.4 kWh × 2
---
title: A month with no change has no shares to round
tariff: chubu-pg-wheeling
readings: {spread_then_round: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  contract_basis: current
  contract_current: 30
  interval_meter: false
  service: lighting_time_of_use
  daytime_energy: 300.4
  night_energy: 100.4
expect:
  billed_daytime_energy: 300
  billed_night_energy: 101  # 400.8 → 401, − 300
