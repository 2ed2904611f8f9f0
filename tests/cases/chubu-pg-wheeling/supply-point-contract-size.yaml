# The expected values are model-derived.
title: No contract power follows from a basis that the service does not offer
tariff: chubu-pg-wheeling
calculate: contract_power
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  contract_basis: demand
refused: contract_basis
---
title: A power service has no contract capacity
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
expect: {contract_capacity: 0}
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
