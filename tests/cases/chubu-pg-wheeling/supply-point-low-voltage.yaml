# Expected values are model-derived: the document prints no worked bill.
title: Flat lighting, lamps and appliances on both sides of each small bracket
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-06-08, to: 2023-07-06}
  service: lighting_flat
  equipment:
    - {name: lamp_10, type: lamp, rating: 10.4}
    - {name: lamp_11, type: lamp, rating: 10.5}
    - {name: lamp_20, type: lamp, rating: 20}
    - {name: lamp_21, type: lamp, rating: 21}
    - {name: lamp_40, type: fluorescent, rating: 20}
    - {name: lamp_41, type: fluorescent, rating: 27, high_power_factor: true}
    - {name: lamp_60, type: lamp, rating: 60}
    - {name: lamp_61, type: lamp, rating: 61}
    - {name: sensor_50, type: appliance, rating: 50}
    - {name: camera_51, type: appliance, rating: 51}
expect:
  supply_point_bill: 1735
  service_charge: 1735
  flat_charge: 1735.34
  equipment_total: 365
  equipment_input:
    lamp_10: 10
    lamp_11: 11
    lamp_20: 20
    lamp_21: 21
    lamp_40: 40
    lamp_41: 41
    lamp_60: 60
    lamp_61: 61
    sensor_50: 50
    camera_51: 51
  equipment_charge:
    lamp_10: 39.49
    lamp_11: 78.97
    lamp_20: 78.97
    lamp_21: 157.94
    lamp_40: 157.94
    lamp_41: 236.91
    lamp_60: 236.91
    lamp_61: 394.85
    sensor_50: 117.79
    camera_51: 235.57
---
title: Flat lighting of exactly 400 VA, started mid-period, with one day of outage on the full monthly charge
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-21, to: 2023-09-06}
  previous_reading_date: 2023-08-07
  service: lighting_flat
  equipment:
    - {name: sign, type: neon, rating: 9000, high_power_factor: true}
    - {name: floodlight, type: lamp, rating: 101}
    - {name: amplifier, type: appliance, rating: 101}
    - {name: router, type: appliance, rating: 98}
    - {name: spare_lamp, type: lamp, rating: 100, spare: true}
  curtailments:
    - {date: 2023-08-24, minutes: 55}
    - {date: 2023-08-24, minutes: 5}
    - {date: 2023-08-25, minutes: 59}
expect:
  supply_point_bill: 961
  service_charge: 961
  flat_charge: "1607571/1550"
  curtailment_discount: 75.6504
  curtailed_days: 1
  equipment_total: 400
  equipment_charge:
    sign: 394.85
    floodlight: 789.7
    amplifier: 471.14
    router: 235.57
    spare_lamp: 394.85
  billing_days: 17
  proration_days: 31
---
title: Standard lighting by amperes, raised from 15 A to 40 A, half a kWh rounded up
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-10, to: 2023-08-08}
  service: lighting_standard
  contract_basis: current
  contract_current: 15
  energy: 286.5
  contract_changes:
    - {date: 2023-07-20, contract_current: 40}
  limiter_current: 40
  service_since: 2022-10-11
  previous_service: lighting_time_of_use
  basis_since: 2023-02-09
expect:
  supply_point_bill: 2840
  service_charge: 2840
  basic_charge: "5225/12"
  energy_charge: 2405.06
  billed_energy: 287
  proration_days: 30
  installed_power: 4
  earliest_service_change: 2023-10-11
  earliest_basis_change: 2024-02-09
---
title: Standard lighting by demand, 0.5 kW stays 0.5 kW, and 0.4 kWh is still use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-05, to: 2023-10-04}
  service: lighting_standard
  previous_max_demands: [0.2, 0.5, 0.4]
  max_demand: 0.2
  energy: 0.4
  service_since: 2023-06-05
expect:
  supply_point_bill: 107
  service_charge: 107
  basic_charge: 107.25
  contract_power: 0.5
  billed_energy: 0
  excess_charge: 0
  earliest_service_change: 2023-06-05
---
title: Time-of-use lighting over Golden Week, capacity from the breaker, night as total less daytime
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-04-18, to: 2024-05-19}
  service: lighting_time_of_use
  contract_basis: breaker
  breaker_current: 30
  wiring: single_phase_three_wire
  meter: {file: data/supply-point-house.csv}
  service_since: 2023-11-17
expect:
  supply_point_bill: 5257
  service_charge: 5257
  basic_charge: 825
  energy_charge: 4432.47
  daytime_energy_charge: 1955.67
  night_energy_charge: 2476.8
  billed_energy: 539
  billed_daytime_energy: 219
  billed_night_energy: 320
  contract_capacity: 6
  installed_power: 6
  earliest_service_change: 2024-11-17
---
title: Lighting moves from standard to energy-only, each stretch with its own energy
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-04-18, to: 2024-05-19}
  service: lighting_standard
  self_wheeling: true
  previous_max_demands: [0.6, 0.8]
  meter: {file: data/supply-point-house.csv}
  contract_changes:
    - {date: 2024-05-01, service: lighting_energy_only}
expect:
  supply_point_bill: 5742
  service_charge: 5742
  basic_charge: 87.140625
  energy_charge: 5655.12
  billed_energy: 540
  contract_power: 1
---
title: Standard power by a three-phase breaker, half charge in a month of no use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-11-14, to: 2023-12-12}
  service: power_standard
  contract_basis: breaker
  breaker_current: 75
  wiring: three_phase
  companion_contract_power: 24
  energy: 0
expect:
  supply_point_bill: 5362
  service_charge: 5362
  basic_charge: 5362.5
  contract_power: 26
  in_usual_range: false
---
title: Time-of-use power, the twelfth month back drops out of the ratchet
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-03, to: 2023-09-03}
  service: power_time_of_use
  previous_max_demands: [41, 33, 28, 22, 24, 26, 27, 23, 21, 22, 27, 31]
  max_demand: 32.4
  daytime_energy: 4210.4
  night_energy: 1377.4
  companion_contract_power: 16
expect:
  supply_point_bill: 56697
  service_charge: 56697
  basic_charge: 18150
  energy_charge: 38547.12
  daytime_energy_charge: 30017.3
  night_energy_charge: 8529.82
  billed_energy: 5588
  billed_daytime_energy: 4210
  billed_night_energy: 1378
  contract_power: 33
  billed_max_demand: 32
  in_usual_range: true
---
title: Standard power billed at the basic charge only, 0.5 kW from a 5 A breaker
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-05-12, to: 2023-06-11}
  service: power_standard
  contract_basis: breaker
  breaker_current: 5
  wiring: single_phase_100
  basic_charge_only: true
expect:
  supply_point_bill: 206
  service_charge: 206
  basic_charge: 206.25
  contract_power: 0.5
  energy_charge: 0
---
title: No half-hour meter, energy shared by days times kW, then spread evenly over the time bands
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-11, to: 2023-10-10}
  service: power_energy_only
  self_wheeling: true
  interval_meter: false
  contract_power: 8
  energy: 1833
  contract_changes:
    - {date: 2023-09-21, service: power_time_of_use, contract_power: 12}
expect:
  supply_point_bill: 20666
  service_charge: 20666
  basic_charge: 4400
  energy_charge: 16266.79
  daytime_energy_charge: 4285.13
  night_energy_charge: 4791.06
  billed_energy: 1833
  billed_daytime_energy: 601
  billed_night_energy: 774
---
title: The period that holds 1 April 2023, billed from that day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-04-01, to: 2023-04-13}
  previous_reading_date: 2023-03-15
  service: lighting_standard
  contract_basis: current
  contract_current: 5
  energy: 21.4
expect:
  supply_point_bill: 205
  service_charge: 205
  basic_charge: "715/24"
  energy_charge: 175.98
  billed_energy: 21
  billing_days: 13
  proration_days: 30
---
title: Time-of-use lighting at 5 A
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-06, to: 2023-11-06}
  service: lighting_time_of_use
  contract_basis: current
  contract_current: 5
  daytime_energy: 14
  night_energy: 23
expect:
  supply_point_bill: 371
  service_charge: 371
  basic_charge: 68.75
  energy_charge: 303.04
  daytime_energy_charge: 125.02
  night_energy_charge: 178.02
  billed_energy: 37
  billed_daytime_energy: 14
  billed_night_energy: 23
