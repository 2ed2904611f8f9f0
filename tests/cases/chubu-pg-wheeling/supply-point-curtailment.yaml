# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: Hours are rounded apart for each monthly amount, and days count under 500 kW
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  energy: 100
  max_demand: 100
  contract_power: 400
  contract_changes:
    - {date: 2023-07-11, contract_power: 600}
    - {date: 2023-07-21, contract_power: 800}
  curtailments:
    - {date: 2023-07-05, minutes: 60, kind: power, max_demand: 390}
    - {date: 2023-07-12, minutes: 30}
    - {date: 2023-07-22, minutes: 90}
    - {date: 2023-08-01, minutes: 600}
expect:
  curtailed_days: 1
  curtailed_hours: 3
  curtailment_discount: 9537  # 467.5 * (400 * 0.04 + 600 * 0.002 + 800 * 0.002 * 2)
---
title: A limit that withheld nothing counts for no time
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  energy: 100
  max_demand: 100
  contract_power: 600
  curtailments:
    - {date: 2023-07-05, minutes: 600, kind: power_and_energy, max_demand: 700, baseline_energy: 100, energy: 150}
    - {date: 2023-07-06, minutes: 60}
expect:
  curtailed_hours: 1
  curtailment_discount: 561  # 600 * 467.5 * 0.002
---
title: The discount stops at the period's basic charge
tariff: chubu-pg-wheeling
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
  curtailment_discount: 1100  # 2 * 550
  supply_point_bill: 6680
---
title: Temporary flat power is discounted on a whole month of its daily rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-10}
  next_reading_date: 2023-08-01
  service: power_temporary_flat
  contract_power: 5
  curtailments:
    - {date: 2023-07-05, minutes: 60}
expect:
  flat_charge: 5110  # 5 * 102.2 * 10
  curtailment_discount: 633.64  # 5 * 102.2 * 31 * 0.04
  in_usual_range: true
---
title: A reserve that passes 500 kW is discounted by the day and then by the hour
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  power_factor: 85
  energy: 100
  max_demand: 100
  contract_power: 900
  reserve_service: a
  reserve_contract_power: 400
  contract_changes:
    - {date: 2023-07-16, reserve_contract_power: 500}
  curtailments:
    - {date: 2023-07-05, minutes: 60, line: reserve}
    - {date: 2023-07-20, minutes: 120, line: reserve}
expect:
  reserve_curtailment_discount: 1425.6  # 79.2 * (400 * 0.04 + 500 * 0.002 * 2)
  curtailment_discount: 0
---
title: An outage on temporary flat power is priced at that day's contract power
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
  contract_power: 2
  contract_changes:
    - {date: 2023-07-11, contract_power: 0.5}
  curtailments:
    - {date: 2023-07-12, minutes: 60}
expect:
  flat_charge: 3117.1  # (2 * 10 + 0.5 * 21) * 102.2
  curtailment_discount: 63.364  # 0.5 * 102.2 * 31 * 4%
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
