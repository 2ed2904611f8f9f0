# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: With only the sum rounded, the fractions of each half-hour count
tariff: chubu-pg-wheeling
readings: {half_hour_rounding: other}
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_time_of_use
  contract_power: 200
  power_factor: 85
expect:
  billed_daytime_energy: 702
  billed_night_energy: 1474
---
title: Demand from the rounded half-hour is an even number
tariff: chubu-pg-wheeling
readings: {demand_from_unrounded_energy: other}
facts:
  period: {from: 2023-10-06, to: 2023-10-09}
  next_reading_date: 2023-11-06
  meter: {file: data/supply-point-four-days.csv}
  service: high_time_of_use
  contract_power: 200
  power_factor: 85
expect:
  billed_max_demand: 140
---
title: With each band rounded, low-voltage night energy stands alone
tariff: chubu-pg-wheeling
readings: {night_is_the_remainder: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_time_of_use
  contract_power: 5
  daytime_energy: 10.4
  night_energy: 10.4
expect:
  billed_night_energy: 10
  billed_energy: 20
---
title: The loss correction may divide
tariff: chubu-pg-wheeling
readings: {loss_correction_multiplies: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_energy_only
  self_wheeling: true
  metered_voltage: lower
  energy: 9700
  reserve_service: b
  reserve_at_high_voltage: true
  reserve_contract_power: 970
expect:
  billed_energy: 10000
  billed_reserve_power: 1000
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
