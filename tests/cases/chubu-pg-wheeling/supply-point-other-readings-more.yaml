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
title: A gap of exactly five days may be prorated
tariff: chubu-pg-wheeling
readings: {more_than_five_days: other}
facts:
  period: {from: 2023-06-01, to: 2023-07-05}
  service: power_standard
  contract_power: 6
  energy: 1
expect:
  basic_charge: 3850  # 6 * 550 * 35 / 30
---
title: Without its cap the discount runs into the energy charge
tariff: chubu-pg-wheeling
readings: {curtailment_discount_is_capped: other}
facts:
  period: {from: 2023-07-30, to: 2023-07-31}
  previous_reading_date: 2023-07-01
  service: power_standard
  contract_power: 31
  energy: 1000
  curtailments:
    - {date: 2023-07-30, minutes: 60}
    - {date: 2023-07-31, minutes: 60}
expect:
  curtailment_discount: 1364  # 31 * 550 * 0.08
---
title: Chargeable power and energy may be left exact
tariff: chubu-pg-wheeling
readings: {chargeable_amounts_are_rounded: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 9
  energy: 1000
  storage_loss_rate: 20
  storage_power: 8
  other_power: 1
  storage_energy: 903
expect:
  chargeable_power: 2.6
  chargeable_energy: 277.6
