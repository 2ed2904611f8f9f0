# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: A month of no use halves the basic charge of lighting_standard
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: breaker
  contract_capacity: 12
  energy: 0
expect:
  basic_charge: 825  # 12 * 137.5 / 2
  supply_point_bill: 825  # floor(12 * 137.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of lighting_time_of_use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_time_of_use
  contract_power: 3
  daytime_energy: 0
  night_energy: 0
expect:
  basic_charge: 321.75  # 3 * 214.5 / 2
  supply_point_bill: 321  # floor(3 * 214.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of lighting_time_of_use at 15 A
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_time_of_use
  contract_basis: current
  contract_current: 15
  daytime_energy: 0
  night_energy: 0
expect:
  basic_charge: 103.125  # 206.25 / 2
  supply_point_bill: 103  # floor(206.25 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of power_standard
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 7
  energy: 0
expect:
  basic_charge: 1925  # 7 * 550 / 2
  supply_point_bill: 1925  # floor(7 * 550 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of power_time_of_use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_basis: breaker
  breaker_current: 30
  wiring: single_phase_200
  daytime_energy: 0
  night_energy: 0
expect:
  basic_charge: 1237.5  # 6 * 412.5 / 2
  supply_point_bill: 1237  # floor(6 * 412.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of high_time_of_use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 700
  max_demand: 0
  daytime_energy: 0
  night_energy: 0
expect:
  basic_charge: 163625  # 700 * 467.5 / 2
  supply_point_bill: 163625  # floor(700 * 467.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of extra_high_standard
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_standard
  contract_power: 3000
  max_demand: 0
  energy: 0
expect:
  basic_charge: 536250  # 3000 * 357.5 / 2
  supply_point_bill: 536250  # floor(3000 * 357.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of extra_high_time_of_use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_time_of_use
  contract_power: 3000
  max_demand: 0
  daytime_energy: 0
  night_energy: 0
expect:
  basic_charge: 536250  # 3000 * 357.5 / 2
  supply_point_bill: 536250  # floor(3000 * 357.5 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of lighting_temporary
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  contract_basis: current
  contract_current: 50
  energy: 0
expect:
  basic_charge: 378.125  # 5 * 137.5 * 1.1 / 2
  supply_point_bill: 378  # floor(5 * 137.5 * 1.1 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of power_temporary
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  contract_basis: breaker
  breaker_current: 50
  wiring: three_phase
  energy: 0
expect:
  basic_charge: 4207.5  # 17 * 412.5 * 1.2 / 2
  supply_point_bill: 4207  # floor(17 * 412.5 * 1.2 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of high_temporary
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_temporary
  contract_power: 100
  max_demand: 0
  energy: 0
expect:
  basic_charge: 28050  # 100 * 467.5 * 1.2 / 2
  supply_point_bill: 28050  # floor(100 * 467.5 * 1.2 / 2)
  in_usual_range: true
---
title: A month of no use halves the basic charge of extra_high_temporary
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_temporary
  contract_power: 2000
  max_demand: 0
  energy: 0
expect:
  basic_charge: 429000  # 2000 * 357.5 * 1.2 / 2
  supply_point_bill: 429000  # floor(2000 * 357.5 * 1.2 / 2)
  in_usual_range: true
---
title: Unused standby on high_time_of_use pays half and earns no power factor discount
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 700
  standby_power: 200
  power_factor: 95
  max_demand: 700
  daytime_energy: 600
  night_energy: 400
expect:
  basic_charge: 374000  # (700 + 200 / 2) * 467.5
  power_factor_discount: 32725  # 700 * 467.5 * 0.1
  standby_used: false
---
title: Unused standby on extra_high_standard pays half and earns no power factor discount
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_standard
  contract_power: 3000
  standby_power: 200
  power_factor: 95
  max_demand: 3000
  energy: 1000
expect:
  basic_charge: 1108250  # (3000 + 200 / 2) * 357.5
  power_factor_discount: 107250  # 3000 * 357.5 * 0.1
  standby_used: false
---
title: Unused standby on extra_high_time_of_use pays half and earns no power factor discount
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_time_of_use
  contract_power: 3000
  standby_power: 200
  power_factor: 95
  max_demand: 3000
  daytime_energy: 600
  night_energy: 400
expect:
  basic_charge: 1108250  # (3000 + 200 / 2) * 357.5
  power_factor_discount: 107250  # 3000 * 357.5 * 0.1
  standby_used: false
---
title: Unused standby on high_temporary pays half and earns no power factor discount
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_temporary
  contract_power: 700
  standby_power: 200
  power_factor: 95
  max_demand: 700
  energy: 1000
expect:
  basic_charge: 448800  # (700 + 200 / 2) * 561
  power_factor_discount: 39270  # 700 * 561 * 0.1
  standby_used: false
---
title: Unused standby on extra_high_temporary pays half and earns no power factor discount
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_temporary
  contract_power: 3000
  standby_power: 200
  power_factor: 95
  max_demand: 3000
  energy: 1000
expect:
  basic_charge: 1329900  # (3000 + 200 / 2) * 429
  power_factor_discount: 128700  # 3000 * 429 * 0.1
  standby_used: false
---
title: Time-of-use lighting counts 10 A as 1 kVA
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_time_of_use
  contract_basis: current
  contract_current: 60
  daytime_energy: 1
  night_energy: 1
expect:
  basic_charge: 825  # 6 * 137.5
---
title: Standard power pays for its energy, from the sum of the two bands
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 7
  daytime_energy: 100.3
  night_energy: 50.3
expect:
  energy: 150.6
  energy_charge: 1008.68  # 151 * 6.68
  supply_point_bill: 4858  # floor(7 * 550 + 151 * 6.68)
---
title: Temporary lighting takes its capacity from a breaker
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  contract_basis: breaker
  breaker_current: 40
  wiring: single_phase_three_wire
  energy: 10
expect:
  contract_capacity: 8
  contract_power: 0
  applied_power_factor: 0
  supply_point_bill: 1302  # floor(8 * 151.25 + 10 * 9.22)
---
title: A contract for standby supply alone has no ordinary power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 0
  standby_power: 600
  power_factor: 90
  energy: 100
  max_demand: 300
  standby_uses:
    - {start: 2023-07-10 09:00, end: 2023-07-10 10:00}
expect:
  basic_charge: 280500  # 600 * 467.5
  power_factor_discount: 14025  # 600 * 467.5 * 0.05
  standby_used: true
---
title: A standby use that ends as the period opens is not in it
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  standby_power: 100
  power_factor: 85
  energy: 100
  max_demand: 300
  standby_uses:
    - {start: 2023-06-20 09:00, end: 2023-07-01 00:00}
expect:
  basic_charge: 303875  # 650 * 467.5
  standby_used: false
---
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
title: After a reduction the floor lapses once the list has 12 entries
tariff: chubu-pg-wheeling
calculate: contract_power
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  reduced_contract_power: 300
  max_demand: 100
  previous_max_demands: [290, 90, 90, 90, 90, 90, 120, 90, 90, 90, 90, 90]
expect:
  contract_power: 120
---
title: The floor of an earlier reduction holds before an increase too
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  reduced_contract_power: 200
  previous_max_demands: [150]
  equipment_increased_on: 2023-07-11
  max_demand_before_change: 160
  max_demand: 260
  energy: 100
  power_factor: 85
expect:
  contract_power: 200
  final_contract_power: 260
  basic_charge: "3487550/31"  # (200 * 10 + 260 * 21) / 31 * 467.5
  excess_charge: 0
---
title: The meter gives the demand on each side of a reduction
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_standard
  previous_max_demands: [110]
  equipment_reduced_on: 2023-10-09
  reduced_contract_power: 15
  power_factor: 85
expect:
  contract_power: 141
  final_contract_power: 21
  basic_charge: "207570/31"  # (141 * 3 + 21) / 31 * 467.5
  billed_energy: 2100  # 188 * 10 + 50 + 60 + 40 + 70
---
title: Saturday has daytime, and Sunday and a holiday have none
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_time_of_use
  contract_power: 200
  power_factor: 85
expect:
  daytime_energy: 701.7  # 53 * 10.4 + 50.2 + 60.3 + 40
  night_energy: 1474.4  # 135 * 10.4 + 70.4
  energy: 2176.1  # 188 * 10.4 + 50.2 + 60.3 + 40 + 70.4
  billed_daytime_energy: 680  # 53 * 10 + 150
  billed_night_energy: 1420  # 135 * 10 + 70
  source_max_demand: 120
  billed_max_demand: 141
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
title: Active energy comes from the meter when only the reactive total is given
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_standard
  contract_power: 200
  reactive_energy: 1000
expect:
  active_energy: 1344.1  # 108 * 10.4 + 50.2 + 60.3 + 40 + 70.4
  applied_power_factor: 80
---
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
---
title: Without a half-hour meter, one total is spread over the time bands
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_time_of_use
  interval_meter: false
  contract_power: 3
  energy: 744
expect:
  billed_daytime_energy: 350  # 25 * 28 / 2
  billed_night_energy: 394  # 744 - 350
---
title: Without a half-hour meter, given bands are shared by days times size
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  interval_meter: false
  contract_basis: current
  contract_current: 30
  daytime_energy: 310
  night_energy: 620
  contract_changes:
    - {date: 2023-07-11, service: lighting_time_of_use}
expect:
  energy_charge: 7640.1  # 300 * 8.38 + 210 * 8.93 + 420 * 7.74
---
title: A storage site on a contract current pays the capacity rate on its chargeable power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: current
  contract_current: 15
  energy: 1000
  storage_loss_rate: 20
  storage_power: 5
  other_power: 0.6
  storage_energy: 903
expect:
  chargeable_power: 2
  chargeable_energy: 278
  supply_point_bill: 2604  # floor(2 * 137.5 + 278 * 8.38)
---
title: A storage site on a standard service may give its stored energy by band
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
  self_wheeling: true
  energy: 1000
  storage_loss_rate: 10
  storage_daytime_energy: 300
  storage_night_energy: 600
expect:
  chargeable_energy: 190
  supply_point_bill: 1977  # floor(190 * 10.41)
---
title: Without a loss rate nothing is chargeable under the storage rules
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
  self_wheeling: true
  energy: 1000
expect:
  chargeable_energy: 0
  chargeable_power: 0
---
title: An agreed contract power is never due to be agreed again
tariff: chubu-pg-wheeling
calculate: agreed_contract_due
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  max_demand: 550
expect:
  agreed_contract_due: false
---
title: A year from 29 February ends on 1 March
tariff: chubu-pg-wheeling
calculate: earliest_service_change
facts:
  period: {from: 2024-03-01, to: 2024-03-31}
  service: high_energy_only
  service_since: 2024-02-29
  basis_since: 2023-03-01
expect:
  earliest_service_change: 2025-03-01
  earliest_basis_change: 2024-03-01
---
title: Lighting of 30 A with 47 kW of power beside it is outside the usual range
tariff: chubu-pg-wheeling
calculate: in_usual_range
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: current
  contract_current: 30
  companion_contract_power: 47
expect:
  in_usual_range: false
