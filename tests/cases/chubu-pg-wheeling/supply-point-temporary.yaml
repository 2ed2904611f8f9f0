# Expected values are model-derived: the document prints no worked bill.
title: Temporary flat lighting by the day, 500 VA is five steps of 100 VA
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-08-11, to: 2023-08-16}
  service: lighting_temporary_flat
  equipment:
    - {name: lanterns, type: lamp, rating: 20, count: 25}
expect:
  supply_point_bill: 208
  service_charge: 208
  flat_charge: 208.8
  equipment_total: 500
  billing_days: 6
---
title: Temporary flat lighting just over 1 kVA, the outage discount taken on a whole month
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-12-04, to: 2023-12-25}
  next_reading_date: 2024-01-04
  service: lighting_temporary_flat
  equipment:
    - {name: floodlights, type: mercury, rating: 250, count: 2}
    - {name: timer, type: appliance, rating: 1}
  curtailments:
    - {date: 2023-12-17, minutes: 130}
expect:
  supply_point_bill: 2892
  service_charge: 2892
  flat_charge: 3065.04
  curtailment_discount: 172.7568
  curtailed_days: 1
  equipment_total: 1001
  proration_days: 31
---
title: Temporary lighting, capacity from equipment and spare outlets through all four tiers
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-10-05, to: 2023-11-05}
  service: lighting_temporary
  equipment:
    - {name: heaters, type: appliance, rating: 3000, count: 12}
    - {name: floodlights, type: mercury, rating: 1000, count: 8}
    - {name: tubes, type: fluorescent, rating: 80, high_power_factor: true, count: 40}
  outlets: 75
  residential_premises: false
  energy: 7312
expect:
  supply_point_bill: 74071
  service_charge: 74071
  basic_charge: 6655
  energy_charge: 67416.64
  billed_energy: 7312
  equipment_total: 56300
  contract_capacity: 44
  in_usual_range: true
---
title: Temporary flat power, a small pump makes 0.5 kW
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-06-12, to: 2023-06-30}
  service: power_temporary_flat
  equipment:
    - {name: pump, type: three_phase_motor, rating: 0.4}
expect:
  supply_point_bill: 970
  service_charge: 970
  flat_charge: 970.9
  contract_power: 0.5
---
title: Temporary power from ranked equipment and a test circuit, with no excess charge at low voltage
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-09-07, to: 2023-10-05}
  service: power_temporary
  wiring: three_phase
  equipment:
    - {name: crane, type: three_phase_motor, rating: 11}
    - {name: pumps, type: three_phase_motor_hp, rating: 7.5, count: 3}
    - {name: welders, type: welder, rating: 8.5, count: 2}
    - {name: bench, type: test_circuit, rating: 15}
    - {name: fan, type: single_phase_motor, rating: 750}
    - {name: saw, type: single_phase_motor_hp, rating: 2}
    - {name: work_light, type: fluorescent, rating: 110}
    - {name: spare_pump, type: three_phase_motor, rating: 15, spare: true}
  energy: 5120
  max_demand: 49
expect:
  supply_point_bill: 63286
  service_charge: 63286
  basic_charge: 22275
  energy_charge: 41011.2
  billed_energy: 5120
  equipment_input:
    crane: 13750
    pumps: 6998
    welders: 5950
    bench: 5196
    fan: 998
    saw: 2000
    work_light: 138
    spare_pump: 18750
  contract_power: 45
  in_usual_range: true
  excess_power: 0
  excess_charge: 0
---
title: Temporary high voltage, excess charge at the raised rate with the power factor
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-01-01, to: 2024-01-31}
  service: high_temporary
  contract_power: 750
  energy: 163055
  max_demand: 786.5
  power_factor: 91
expect:
  supply_point_bill: 961222
  service_charge: 931955
  basic_charge: 420750
  power_factor_discount: 25245
  energy_charge: 536450.95
  excess_charge: 29267
  billed_energy: 163055
  excess_power: 37
  billed_max_demand: 787
---
title: Temporary extra-high voltage ends mid-month, its excess excused
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-11-01, to: 2023-11-19}
  next_reading_date: 2023-12-01
  service: extra_high_temporary
  contract_power: 2600
  energy: 583210
  max_demand: 2655
  excess_excused: true
  power_factor: 83
expect:
  supply_point_bill: 1630356
  service_charge: 1630356
  basic_charge: 706420
  power_factor_discount: -14128.4
  energy_charge: 909807.6
  billed_energy: 583210
  excess_power: 55
  billing_days: 19
  proration_days: 30
  excess_charge: 0
---
title: Inputs in VA of lamps, motors and X-ray sets at the edges of the conversion tables
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  outlets: 12
  equipment:
    - {name: neon_low, type: neon, rating: 15000}
    - {name: slimline_999, type: slimline, rating: 999}
    - {name: slimline_1000, type: slimline, rating: 1000}
    - {name: slimline_2368, type: slimline, rating: 2368}
    - {name: mercury_125, type: mercury, rating: 125, high_power_factor: true}
    - {name: mercury_126, type: mercury, rating: 126, high_power_factor: true}
    - {name: motor_65, type: single_phase_motor, rating: 65}
    - {name: motor_66, type: single_phase_motor, rating: 66, high_power_factor: true}
    - {name: motor_750, type: single_phase_motor, rating: 750}
    - {name: therapy, type: xray_therapy, rating: 4.2}
    - {name: xray_95_20, type: xray_diagnostic, rating: 95, tube_current: 20}
    - {name: xray_95_21, type: xray_diagnostic, rating: 95, tube_current: 21}
    - {name: xray_96_20, type: xray_diagnostic, rating: 96, tube_current: 20}
    - {name: xray_125_500, type: xray_diagnostic, rating: 125, tube_current: 500}
    - {name: xray_150_501, type: xray_diagnostic, rating: 150, tube_current: 501}
    - {name: capacitor_075, type: xray_capacitor, rating: 0.75}
    - {name: capacitor_076, type: xray_capacitor, rating: 0.76}
expect:
  equipment_total: 45950
  equipment_input:
    neon_low: 350
    slimline_999: 40
    slimline_1000: 60
    slimline_2368: 100
    mercury_125: 160
    mercury_126: 250
    motor_65: 230
    motor_66: 250
    motor_750: 1400
    therapy: 4200
    xray_95_20: 1000
    xray_95_21: 1500
    xray_96_20: 5000
    xray_125_500: 9500
    xray_150_501: 19500
    capacitor_075: 1000
    capacitor_076: 2000
---
title: Temporary lighting whose four tiers come to 42.505 kVA, rounded up
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-02-07, to: 2024-03-06}
  service: lighting_temporary
  equipment:
    - {name: heaters, type: appliance, rating: 1790, count: 30}
  energy: 6240
expect:
  supply_point_bill: 64036
  service_charge: 64036
  basic_charge: 6503.75
  energy_charge: 57532.8
  billed_energy: 6240
  equipment_total: 53700
  contract_capacity: 43
---
title: Temporary power whose ranks and tiers come to just over 47.5 kW, rounded up
tariff: chubu-pg-wheeling
facts:
  period: {from: 2024-02-07, to: 2024-03-06}
  service: power_temporary
  equipment:
    - {name: blower, type: appliance, rating: 8890}
    - {name: cranes, type: three_phase_motor, rating: 12, count: 2}
    - {name: pumps, type: three_phase_motor, rating: 8, count: 2}
  energy: 4870
expect:
  supply_point_bill: 62768
  service_charge: 62768
  basic_charge: 23760
  energy_charge: 39008.7
  billed_energy: 4870
  contract_power: 48
