# Expected values are model-derived, from the document and not from the rules. The facts are made up.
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
---
title: Energy that rounds to zero may be read as no use
tariff: chubu-pg-wheeling
readings: {no_use_is_exactly_zero: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 5
  energy: 0.4
expect:
  basic_charge: 1375  # 5 * 550 / 2
---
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
