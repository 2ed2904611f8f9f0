# Expected values are model-derived: the document prints no worked bill.
title: High voltage, time of use, from monthly totals, demand exactly at the contract
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 600
  power_factor: 98
  daytime_energy: 140123
  night_energy: 74877
  max_demand: 600.4
expect:
  supply_point_bill: 848697
  service_charge: 848697
  basic_charge: 280500
  power_factor_discount: 36465
  energy_charge: 604662.73
  daytime_energy_charge: 418967.77
  night_energy_charge: 185694.96
  billed_energy: 215000
  billed_daytime_energy: 140123
  billed_night_energy: 74877
  billed_max_demand: 600
  excess_charge: 0
  in_usual_range: true
---
title: High voltage, time of use, contract raised mid-month, each half-hour rounded
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 600
  power_factor: 98
  meter: {file: data/supply-point-factory.csv}
  contract_changes:
    - {date: 2023-07-16, contract_power: 650}
expect:
  supply_point_bill: 854317
  service_charge: 854317
  basic_charge: "9069500/31"
  power_factor_discount: "1179035/31"
  energy_charge: 599786.85
  daytime_energy_charge: 407378.53
  night_energy_charge: 192408.32
  billed_energy: 213831
  billed_daytime_energy: 136247
  billed_night_energy: 77584
  final_contract_power: 650
  billed_max_demand: 637
  excess_charge: 0
---
title: Metered on the low side, the 3% correction lifts the ratchet to 500 kW, power factor below 85%
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-10, to: 2023-09-09}
  service: high_standard
  metered_voltage: lower
  previous_max_demands: [470, 441, 402, 398, 415, 420, 401, 388, 405, 452, 489]
  max_demand: 485
  energy: 151250
  active_energy: 108400
  reactive_energy: 75650
  curtailments:
    - {date: 2023-08-15, minutes: 89}
expect:
  supply_point_bill: 667140
  service_charge: 667140
  basic_charge: 233750
  power_factor_discount: -7012.5
  energy_charge: 426859.12
  curtailment_discount: 481.525
  billed_energy: 155788
  curtailed_hours: 1
  contract_power: 500
  billed_max_demand: 500
  applied_power_factor: 82
  agreed_contract_due: true
---
title: Equipment added mid-period, the ratchet steps on that day and reserve A follows it
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-12, to: 2023-11-12}
  service: high_standard
  previous_max_demands: [118, 121, 126, 129, 117]
  equipment_increased_on: 2023-10-26
  power_factor: 84.5
  reserve_service: a
  meter: {file: data/supply-point-shop.csv}
expect:
  supply_point_bill: 215532
  service_charge: 203697
  basic_charge: 69862.03125
  energy_charge: 133835.3
  reserve_charge: 11835
  billed_energy: 48845
  contract_power: 132
  final_contract_power: 163
  applied_power_factor: 85
  billed_reserve_power: 163
  agreed_contract_due: false
---
title: Equipment removed mid-period, and demand then passes the newly agreed figure
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-01-16, to: 2024-02-14}
  service: high_standard
  previous_max_demands: [310, 295, 288, 301, 342, 365, 371, 350, 305, 298, 312]
  equipment_reduced_on: 2024-01-28
  reduced_contract_power: 200
  max_demand: 304
  max_demand_before_change: 304
  max_demand_after_change: 207
  energy: 68420
  power_factor: 100
expect:
  supply_point_bill: 295795
  service_charge: 295795
  basic_charge: 127440.5
  power_factor_discount: 19116.075
  energy_charge: 187470.8
  billed_energy: 68420
  contract_power: 371
  final_contract_power: 207
  excess_charge: 0
---
title: Twelfth month after a reduction, the agreed 499 kW holds, outages count by the day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-06-05, to: 2024-07-04}
  service: high_standard
  previous_max_demands: [455, 470, 462, 431, 420, 428, 440, 436, 419, 410, 433]
  reduced_contract_power: 499
  max_demand: 451
  energy: 139880
  power_factor: 95
  curtailments:
    - {date: 2024-06-10, minutes: 240, notice_date: 2024-06-08}
    - {date: 2024-06-14, minutes: 180, notice_date: 2024-06-11}
    - {date: 2024-06-21, minutes: 60, notice_date: 2024-06-03}
    - {date: 2024-06-27, minutes: 300, customer_fault: true}
expect:
  supply_point_bill: 576429
  service_charge: 576429
  basic_charge: 233282.5
  power_factor_discount: 23328.25
  energy_charge: 383271.2
  curtailment_discount: 16796.34
  billed_energy: 139880
  curtailed_days: 2
  contract_power: 499
---
title: No use at all, half basic charge and half peak shift, power factor 85%, reserve B in full
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-01, to: 2023-08-31}
  service: high_standard
  contract_power: 1999
  energy: 0
  max_demand: 0
  power_factor: 100
  peak_shift_power: 305
  reserve_service: b
expect:
  supply_point_bill: 682096
  service_charge: 424825
  basic_charge: 467266.25
  peak_shift_discount: 42440.75
  reserve_charge: 257271
  applied_power_factor: 85
  power_factor_discount: 0
  in_usual_range: true
---
title: High voltage, energy only, no discount or excess on the main line, both on the reserve line
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-01, to: 2023-09-30}
  service: high_energy_only
  self_wheeling: true
  contract_power: 800
  energy: 41307
  max_demand: 830
  reserve_service: a
  reserve_contract_power: 303
  reserve_max_demand: 326
  curtailments:
    - {date: 2023-09-08, minutes: 200}
    - {date: 2023-09-08, minutes: 200, line: reserve}
expect:
  supply_point_bill: 455774
  service_charge: 430005
  energy_charge: 430005.87
  reserve_charge: 23037
  reserve_curtailment_discount: 959.904
  excess_charge: 2732
  billed_energy: 41307
  curtailed_hours: 3
  reserve_excess_power: 23
  basic_charge: 0
  curtailment_discount: 0
  excess_power: 0
---
title: Extra-high voltage, supplied only through a high-voltage reserve B, so no half charge
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-01, to: 2023-10-31}
  service: extra_high_standard
  contract_power: 2000
  energy: 0
  max_demand: 0
  active_energy: 0
  reactive_energy: 0
  reserve_service: b
  reserve_at_high_voltage: true
  reserve_contract_power: 450
  reserve_energy: 18350
  reserve_max_demand: 450
expect:
  supply_point_bill: 780403
  service_charge: 739571
  basic_charge: 715000
  energy_charge: 24571.3
  reserve_charge: 40832
  billed_energy: 18901
  billed_reserve_power: 464
  applied_power_factor: 85
  excess_charge: 0
  in_usual_range: true
---
title: Extra-high time of use over New Year, power factor from the meter, peak shift at its limit
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-12-16, to: 2024-01-15}
  service: extra_high_time_of_use
  contract_power: 4400
  peak_shift_power: 420
  annual_source_max_demand: 3980
  reserve_service: a
  meter: {file: data/supply-point-mill.csv}
expect:
  supply_point_bill: 4317654
  service_charge: 4080494
  basic_charge: 1573000
  power_factor_discount: 173030
  energy_charge: 2769690.4
  daytime_energy_charge: 1040141.2
  night_energy_charge: 1729549.2
  peak_shift_discount: 89166
  reserve_charge: 237160
  billed_energy: 2184249
  billed_daytime_energy: 742958
  billed_night_energy: 1441291
  applied_power_factor: 96
  peak_shift_limit: 420
  source_max_demand: 3906
---
title: Extra-high energy only, metered on the high side
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-02-01, to: 2024-02-29}
  service: extra_high_energy_only
  self_wheeling: true
  metered_voltage: higher
  energy: 212350
expect:
  supply_point_bill: 1474816
  service_charge: 1474816
  energy_charge: 1474816.8
  billed_energy: 205980
---
title: Standby supply counts as unused after a carry-over from last month and light-load use
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-01, to: 2023-10-31}
  service: high_standard
  contract_power: 900
  standby_power: 500
  energy: 371240
  max_demand: 1365
  power_factor: 96
  previous_standby_idle_hours: 54
  standby_uses:
    - {start: 2023-09-03 06:00, end: 2023-10-03 06:00}
    - {start: 2023-10-09 08:00, end: 2023-10-09 16:00, cause: light_load}
    - {start: 2023-10-14 09:00, end: 2023-10-14 15:00, cause: light_load}
    - {start: 2023-10-18 11:00, end: 2023-10-18 13:30, cause: light_load}
  renewable_curtailments:
    - {start: 2023-10-18 10:00, end: 2023-10-18 14:00}
expect:
  supply_point_bill: 1508540
  service_charge: 1508540
  basic_charge: 537625
  power_factor_discount: 46282.5
  energy_charge: 1017197.6
  billed_energy: 371240
  standby_used: false
  final_contract_power: 1400
  excess_charge: 0
---
title: Standby supply is used when the carry-over outlasts last month's idle time
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-01, to: 2023-10-31}
  service: extra_high_standard
  contract_power: 6000
  standby_power: 2500
  energy: 2871400
  max_demand: 8310
  power_factor: 96
  previous_standby_idle_hours: 54
  standby_uses:
    - {start: 2023-09-03 06:00, end: 2023-10-03 06:30}
expect:
  supply_point_bill: 6437307
  service_charge: 6437307
  basic_charge: 3038750
  power_factor_discount: 334262.5
  energy_charge: 3732820
  billed_energy: 2871400
  standby_used: true
  final_contract_power: 8500
---
title: An autumn weekday is not light-load time, and standby power is left out of the ratchet
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-11-06, to: 2023-12-05}
  service: high_standard
  previous_max_demands: [231, 240, 228, 219, 222, 236, 251, 262, 266, 249, 233]
  standby_power: 150
  energy: 92410
  max_demand: 421
  power_factor: 92
  standby_uses:
    - {start: 2023-11-15 09:00, end: 2023-11-15 15:00, cause: light_load}
expect:
  supply_point_bill: 436243
  service_charge: 436243
  basic_charge: 196817.5
  power_factor_discount: 13777.225
  energy_charge: 253203.4
  billed_energy: 92410
  standby_used: true
  contract_power: 271
  final_contract_power: 421
---
title: Peak shift into light-load hours, cancelled after exactly a year with nothing paid back
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-05-16, to: 2024-06-15}
  service: high_standard
  contract_power: 900
  power_factor: 99
  peak_shift_power: 250
  peak_shift_scheme: light_load
  peak_shift_since: 2023-06-10
  peak_shift_cancelled_on: 2024-06-10
  renewable_curtailments:
    - {start: 2024-06-04 09:00, end: 2024-06-04 14:00}
  meter: {file: data/supply-point-foundry.csv}
expect:
  supply_point_bill: 1078569
  service_charge: 1078569
  basic_charge: 420750
  power_factor_discount: 58905
  energy_charge: 772833.44
  peak_shift_discount: "1739375/31"
  billed_energy: 282056
  source_max_demand: 604
  peak_shift_clawback: 0
---
title: Peak shift cancelled a day short of a year, earlier discounts are added back
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-03-01, to: 2024-03-31}
  service: high_standard
  contract_power: 1200
  energy: 402315
  max_demand: 1144
  power_factor: 97
  peak_shift_power: 183
  peak_shift_since: 2023-04-01
  peak_shift_cancelled_on: 2024-03-31
  peak_shift_discounts_to_date: 560217.9
expect:
  supply_point_bill: 2156241
  service_charge: 2156241
  basic_charge: 561000
  power_factor_discount: 67320
  energy_charge: 1102343.1
  peak_shift_clawback: 560217.9
  billed_energy: 402315
  peak_shift_discount: 0
---
title: A battery site pays only on its losses, with an agreed metering loss rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-06-01, to: 2023-06-30}
  service: high_time_of_use
  contract_power: 1950
  metered_voltage: lower
  metering_loss_rate: 1.8
  daytime_energy: 188400
  night_energy: 96150
  max_demand: 1902
  power_factor: 100
  storage_loss_rate: 14.5
  storage_power: 1900
  other_power: 50
  storage_daytime_energy: 180300
  storage_night_energy: 90110
expect:
  supply_point_bill: 293748
  service_charge: 293748
  basic_charge: 152405
  power_factor_discount: 22860.75
  energy_charge: 164204.41
  daytime_energy_charge: 112528.65
  night_energy_charge: 51675.76
  billed_energy: 289672
  billed_daytime_energy: 191791
  billed_night_energy: 97881
  chargeable_power: 326
  chargeable_energy: 58472
  billed_max_demand: 1936
  excess_charge: 0
