# The expected values are model-derived. The facts are made up.
title: An excess takes the month's power factor though the last day is suspended
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  suspensions: [{stopped: 2023-07-29}]
expect:
  excess_charge: 30504  # 50 × 467.50 × 87% × 1.5
  applied_power_factor: 98
  power_factor_discount: "1021020/31"  # 280,500 × 13% × 28 ÷ 31
---
title: An excess is the same when supply resumes on the last day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  suspensions: [{stopped: 2023-07-29, resumed: 2023-07-31}]
expect:
  excess_charge: 30504
---
title: A poor power factor raises the excess though the last day is suspended
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 80
  energy: 200000
  max_demand: 650
  suspensions: [{stopped: 2023-07-29}]
expect:
  excess_charge: 36815  # 50 × 467.50 × 105% × 1.5
---
title: Tested part by part, suspended days bear the excess at the month's power factor
tariff: chubu-pg-wheeling
readings: {excess_over_highest_contract: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  suspensions: [{stopped: 2023-07-29}]
expect:
  excess_charge: 30504
---
title: A move to energy only on the last day does not wipe out the month's excess
tariff: chubu-pg-wheeling
calculate: excess_charge
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  self_wheeling: true
  contract_changes:
    - {date: 2023-07-31, service: high_energy_only}
expect:
  excess_power: 50
  excess_charge: 30504
---
title: A month that only starts on energy only bears the same excess
tariff: chubu-pg-wheeling
calculate: excess_charge
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  self_wheeling: true
  contract_changes:
    - {date: 2023-07-02, service: high_standard}
expect:
  excess_charge: 30504
---
title: A month on energy only throughout has no excess, though its contract changes
tariff: chubu-pg-wheeling
calculate: excess_charge
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
  contract_power: 600
  power_factor: 98
  energy: 200000
  max_demand: 650
  self_wheeling: true
  contract_changes:
    - {date: 2023-07-16, contract_power: 610}
expect:
  excess_charge: 0
---
title: Where low voltage pays for an excess, a late move to energy only does not wipe it out
tariff: chubu-pg-wheeling
calculate: excess_charge
readings: {no_excess_at_low_voltage: other}
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_standard
  contract_power: 10
  max_demand: 12
  self_wheeling: true
  contract_changes:
    - {date: 2023-07-31, service: power_energy_only}
expect:
  excess_charge: 1650  # 2 × 550 × 1.5
