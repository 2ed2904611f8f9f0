# Expected values are model-derived: the document prints no worked bill.
title: A reading period five days over its base month is one month, and a tiny high-voltage demand makes 1 kW
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-06-05, to: 2023-07-09}
  service: high_standard
  previous_max_demands: []
  max_demand: 0.4
  energy: 112
  active_energy: 9.5
  reactive_energy: 3.4
expect:
  supply_point_bill: 704
  service_charge: 704
  basic_charge: 467.5
  power_factor_discount: 70.125
  energy_charge: 306.88
  billed_energy: 112
  billing_days: 35
  proration_days: 35
  contract_power: 1
  applied_power_factor: 100
  in_usual_range: false
---
title: A reading period six days short of its base month is prorated by calendar days
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-02-29, to: 2024-03-24}
  reading_base_date: 2024-03-01
  service: high_standard
  contract_power: 700
  energy: 188020
  max_demand: 655
  power_factor: 100
  peak_shift_power: 90
  reserve_service: b
expect:
  supply_point_bill: 791953
  service_charge: 719300
  basic_charge: "8181250/31"
  power_factor_discount: "2454375/62"
  energy_charge: 515174.8
  peak_shift_discount: "626175/31"
  reserve_charge: 72653
  billed_energy: 188020
  billing_days: 25
  proration_days: 31
---
title: Supply suspended for nine days, which are billed as days of no use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-12-01, to: 2023-12-31}
  service: high_standard
  contract_power: 820
  energy: 170455
  max_demand: 790
  power_factor: 94
  peak_shift_power: 100
  reserve_service: a
  suspensions:
    - {stopped: 2023-12-05, resumed: 2023-12-05}
    - {stopped: 2023-12-11, resumed: 2023-12-20}
expect:
  supply_point_bill: 811418
  service_charge: 746474
  basic_charge: "10158775/31"
  power_factor_discount: "759033/31"
  energy_charge: 467046.7
  peak_shift_discount: "737495/31"
  reserve_charge: 64944
  billed_energy: 170455
  suspended_days: 9
---
title: Service, power factor, reserve and peak shift all change, and demand passes the highest contract
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 620
  power_factor: 82
  reserve_service: a
  meter: {file: data/supply-point-factory.csv}
  contract_changes:
    - {date: 2023-07-11, service: high_time_of_use, peak_shift_power: 40}
    - {date: 2023-07-21, contract_power: 580, power_factor: 97, reserve_service: b}
expect:
  supply_point_bill: 933578
  service_charge: 864921
  basic_charge: "8779650/31"
  power_factor_discount: "184008/31"
  energy_charge: 595183.47
  daytime_energy_charge: 277265.69
  night_energy_charge: 132548.56
  peak_shift_discount: "233772/31"
  reserve_charge: 58167
  excess_charge: 10490
  billed_energy: 213831
  billed_daytime_energy: 92731
  billed_night_energy: 53447
  excess_power: 17
  final_contract_power: 580
  billed_max_demand: 637
---
title: Outages and limits by the hour, with weighted limits and one notified works stop left out
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-01, to: 2023-08-31}
  service: extra_high_standard
  contract_power: 5000
  energy: 2104330
  max_demand: 4870
  power_factor: 99
  reserve_service: b
  curtailments:
    - {date: 2023-08-02, minutes: 9, line: reserve}
    - {date: 2023-08-03, minutes: 10}
    - {date: 2023-08-06, minutes: 120, notice_date: 2023-07-20}
    - {date: 2023-08-15, minutes: 20, kind: power, max_demand: 3750}
    - {date: 2023-08-16, minutes: 180, kind: energy, baseline_energy: 12000, energy: 9000}
    - {date: 2023-08-17, minutes: 300, kind: power_and_energy, max_demand: 4000, baseline_energy: 20000, energy: 14000}
    - {date: 2023-08-27, minutes: 240, notice_date: 2023-08-10}
    - {date: 2023-08-15, minutes: 149, line: reserve}
expect:
  supply_point_bill: 4689597
  service_charge: 4251357
  basic_charge: 1787500
  power_factor_discount: 250250
  energy_charge: 2735629
  curtailment_discount: 21521.5
  reserve_charge: 438240
  reserve_curtailment_discount: 1760
  billed_energy: 2104330
  curtailed_hours: 7
