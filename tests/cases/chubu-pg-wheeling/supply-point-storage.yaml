# Expected values are model-derived, from the document and not from the rules. The facts are made up.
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
