# Expected values are model-derived: the document prints no worked bill.
title: A half-hour is missing from the meter file
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-03}
  next_reading_date: 2023-08-01
  service: high_standard
  contract_power: 600
  power_factor: 98
  meter: {file: data/supply-point-gap.csv}
refused: meter
---
title: 25 A is not a contract current
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-10, to: 2023-08-08}
  service: lighting_standard
  contract_basis: current
  contract_current: 25
  energy: 250
refused: contract_current
---
title: Flat lighting over 400 VA
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-10, to: 2023-08-08}
  service: lighting_flat
  equipment:
    - {name: lamps, type: lamp, rating: 100, count: 4}
    - {name: timer, type: appliance, rating: 1}
refused: equipment
---
title: Days before 1 April 2023 fall under rates that this document does not hold
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-03-15, to: 2023-04-13}
  service: lighting_standard
  contract_basis: current
  contract_current: 30
  energy: 250
refused: period
---
title: An energy-only service is for self-wheeling
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
  energy: 1
refused: self_wheeling
---
title: A power service has no contract current
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  contract_basis: current
refused: contract_basis
---
title: Nor has energy-only power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_energy_only
  self_wheeling: true
  energy: 1
  contract_basis: current
refused: contract_basis
---
title: A temporary service has no ratchet
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  contract_basis: demand
  contract_power: 9
  energy: 1
refused: contract_basis
---
title: Only a temporary service is sized by equipment
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  contract_basis: equipment
refused: contract_basis
---
title: Low voltage has no reserve
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  reserve_service: a
refused: reserve_service
---
title: A temporary service has no reserve
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_temporary
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  reserve_service: b
refused: reserve_service
---
title: A high-voltage point has no reserve at a lower voltage
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  reserve_service: b
  reserve_at_high_voltage: true
refused: reserve_at_high_voltage
---
title: Low voltage has no standby power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  standby_power: 3
refused: standby_power
---
title: Low voltage has no peak shift
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  peak_shift_power: 3
refused: peak_shift_power
---
title: A temporary service has no peak shift
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_temporary
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  peak_shift_power: 3
refused: peak_shift_power
---
title: Peak-shift power may not pass its limit
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  peak_shift_power: 101
  annual_source_max_demand: 500
refused: peak_shift_power
---
title: 30 A is not a temporary contract current
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  contract_basis: current
  contract_current: 30
  energy: 1
refused: contract_current
---
title: A breaker that makes 5 kVA is too small for a contract capacity
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: breaker
  breaker_current: 50
  wiring: single_phase_100
  energy: 1
refused: contract_capacity
---
title: Temporary flat power stops at 5 kW
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  contract_power: 6
refused: contract_power
---
title: Contract power is a whole number
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600.5
  power_factor: 98
  energy: 100
  max_demand: 100
refused: contract_power
---
title: Extra-high voltage has no ratchet
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_standard
  power_factor: 98
  energy: 100
  max_demand: 100
  previous_max_demands: []
refused: contract_power
---
title: The ratchet needs the earlier months
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 98
  energy: 100
  max_demand: 100
refused: previous_max_demands
---
title: Temporary flat lighting stops at 3 kVA
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: unit, type: lamp, rating: 3001}
refused: equipment
---
title: A neon tube of 7,000 V has no entry
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_flat
  equipment:
    - {name: unit, type: neon, rating: 7000}
refused: equipment
---
title: A high-power-factor motor of 65 W has no entry
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_flat
  equipment:
    - {name: unit, type: single_phase_motor, rating: 65, high_power_factor: true}
refused: equipment
---
title: A single-phase motor over 750 W has no entry
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  equipment:
    - {name: unit, type: single_phase_motor, rating: 751}
refused: equipment
---
title: A diagnostic X-ray set needs its tube current
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  equipment:
    - {name: unit, type: xray_diagnostic, rating: 95}
refused: equipment
---
title: A power factor is written in percent
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 0.98
  energy: 100
  max_demand: 100
refused: power_factor
---
title: High voltage needs a power factor
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  energy: 100
  max_demand: 100
refused: power_factor
---
title: Active energy alone gives no power factor
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  energy: 100
  max_demand: 100
  active_energy: 50
refused: reactive_energy
---
title: Nor does reactive energy alone
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  energy: 100
  max_demand: 100
  reactive_energy: 50
refused: active_energy
---
title: High voltage needs the month's demand
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
refused: max_demand
---
title: A metered service needs its energy
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
refused: energy
---
title: Energy is never negative
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: -1
refused: energy
---
title: Time of use needs the daytime energy
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_power: 5
  energy: 100
refused: daytime_energy
---
title: Time of use needs the night energy too
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_power: 5
  daytime_energy: 9
refused: night_energy
---
title: Time of use needs the reserve's energy by band
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 600
  power_factor: 98
  daytime_energy: 1
  night_energy: 1
  max_demand: 100
  reserve_service: a
  reserve_energy: 5
refused: reserve_daytime_energy
---
title: A change of service needs the half-hours
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  daytime_energy: 50
  night_energy: 50
  contract_changes:
    - {date: 2023-07-11, service: power_time_of_use}
refused: meter
---
title: A service stays in its family
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  contract_changes:
    - {date: 2023-07-11, service: lighting_standard}
refused: contract_changes
---
title: An increase needs the demand before it
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 98
  energy: 100
  max_demand: 100
  previous_max_demands: []
  equipment_increased_on: 2023-07-11
refused: max_demand_before_change
---
title: A reduction needs the demand after it
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 98
  energy: 100
  max_demand: 100
  previous_max_demands: []
  equipment_reduced_on: 2023-07-11
  reduced_contract_power: 50
  max_demand_before_change: 100
refused: max_demand_after_change
---
title: High voltage always has a half-hour meter
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  interval_meter: false
refused: interval_meter
---
title: Only low-voltage power is billed at the basic charge alone
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  basic_charge_only: true
refused: basic_charge_only
---
title: The storage rules do not go with standby supply
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 100
  max_demand: 100
  standby_power: 50
  storage_loss_rate: 10
refused: storage_loss_rate
---
title: The storage rules do not go with a flat rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  contract_power: 5
  storage_loss_rate: 10
refused: storage_loss_rate
---
title: A storage site needs its stored energy
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  storage_loss_rate: 10
  storage_power: 1
  other_power: 1
refused: storage_energy
---
title: Stored energy is a part of the energy supplied
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 100
  storage_loss_rate: 10
  storage_power: 1
  other_power: 1
  storage_energy: 101
refused: storage_energy
---
title: A flat-rate service that an overlay adds is refused until it has a charge
tariff: data/new-service
calculate: flat_charge
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: street_flat
refused: service
---
title: Nor has such a service a monthly amount to discount
tariff: data/new-service
calculate: monthly_flat_charge
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: street_flat
refused: service
