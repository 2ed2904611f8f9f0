# Expected values are model-derived, from the document and not from the rules. The facts are made up.
title: A lighting service reads every VA entry of the conversion tables
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  equipment:
    - {name: neon_3000_high, type: neon, rating: 3000, high_power_factor: true}
    - {name: neon_3000_low, type: neon, rating: 3000}
    - {name: neon_6000_high, type: neon, rating: 6000, high_power_factor: true}
    - {name: neon_6000_low, type: neon, rating: 6000}
    - {name: neon_9000_high, type: neon, rating: 9000, high_power_factor: true}
    - {name: neon_9000_low, type: neon, rating: 9000}
    - {name: neon_12000_high, type: neon, rating: 12000, high_power_factor: true}
    - {name: neon_12000_low, type: neon, rating: 12000}
    - {name: neon_15000_high, type: neon, rating: 15000, high_power_factor: true}
    - {name: neon_15000_low, type: neon, rating: 15000}
    - {name: mercury_40_high, type: mercury, rating: 40, high_power_factor: true}
    - {name: mercury_40_low, type: mercury, rating: 40}
    - {name: mercury_60_high, type: mercury, rating: 60, high_power_factor: true}
    - {name: mercury_60_low, type: mercury, rating: 60}
    - {name: mercury_80_high, type: mercury, rating: 80, high_power_factor: true}
    - {name: mercury_80_low, type: mercury, rating: 80}
    - {name: mercury_100_high, type: mercury, rating: 100, high_power_factor: true}
    - {name: mercury_100_low, type: mercury, rating: 100}
    - {name: mercury_125_high, type: mercury, rating: 125, high_power_factor: true}
    - {name: mercury_125_low, type: mercury, rating: 125}
    - {name: mercury_200_high, type: mercury, rating: 200, high_power_factor: true}
    - {name: mercury_200_low, type: mercury, rating: 200}
    - {name: mercury_250_high, type: mercury, rating: 250, high_power_factor: true}
    - {name: mercury_250_low, type: mercury, rating: 250}
    - {name: mercury_300_high, type: mercury, rating: 300, high_power_factor: true}
    - {name: mercury_300_low, type: mercury, rating: 300}
    - {name: mercury_400_high, type: mercury, rating: 400, high_power_factor: true}
    - {name: mercury_400_low, type: mercury, rating: 400}
    - {name: mercury_700_high, type: mercury, rating: 700, high_power_factor: true}
    - {name: mercury_700_low, type: mercury, rating: 700}
    - {name: mercury_1000_high, type: mercury, rating: 1000, high_power_factor: true}
    - {name: mercury_1000_low, type: mercury, rating: 1000}
    - {name: motor_35_low, type: single_phase_motor, rating: 35}
    - {name: motor_45_low, type: single_phase_motor, rating: 45}
    - {name: motor_65_low, type: single_phase_motor, rating: 65}
    - {name: motor_100_high, type: single_phase_motor, rating: 100, high_power_factor: true}
    - {name: motor_100_low, type: single_phase_motor, rating: 100}
    - {name: motor_200_high, type: single_phase_motor, rating: 200, high_power_factor: true}
    - {name: motor_200_low, type: single_phase_motor, rating: 200}
    - {name: motor_400_high, type: single_phase_motor, rating: 400, high_power_factor: true}
    - {name: motor_400_low, type: single_phase_motor, rating: 400}
    - {name: motor_550_high, type: single_phase_motor, rating: 550, high_power_factor: true}
    - {name: motor_550_low, type: single_phase_motor, rating: 550}
    - {name: motor_750_high, type: single_phase_motor, rating: 750, high_power_factor: true}
    - {name: motor_750_low, type: single_phase_motor, rating: 750}
    - {name: slimline_999, type: slimline, rating: 999}
    - {name: slimline_1149, type: slimline, rating: 1149}
    - {name: slimline_1556, type: slimline, rating: 1556}
    - {name: slimline_1759, type: slimline, rating: 1759}
    - {name: slimline_2368, type: slimline, rating: 2368}
expect:
  equipment_input:
    neon_3000_high: 30
    neon_3000_low: 80
    neon_6000_high: 60
    neon_6000_low: 150
    neon_9000_high: 100
    neon_9000_low: 220
    neon_12000_high: 140
    neon_12000_low: 300
    neon_15000_high: 180
    neon_15000_low: 350
    mercury_40_high: 60
    mercury_40_low: 130
    mercury_60_high: 80
    mercury_60_low: 170
    mercury_80_high: 100
    mercury_80_low: 190
    mercury_100_high: 150
    mercury_100_low: 200
    mercury_125_high: 160
    mercury_125_low: 290
    mercury_200_high: 250
    mercury_200_low: 400
    mercury_250_high: 300
    mercury_250_low: 500
    mercury_300_high: 350
    mercury_300_low: 550
    mercury_400_high: 500
    mercury_400_low: 750
    mercury_700_high: 800
    mercury_700_low: 1200
    mercury_1000_high: 1200
    mercury_1000_low: 1750
    motor_35_low: 160
    motor_45_low: 180
    motor_65_low: 230
    motor_100_high: 250
    motor_100_low: 350
    motor_200_high: 400
    motor_200_low: 550
    motor_400_high: 600
    motor_400_low: 850
    motor_550_high: 900
    motor_550_low: 1200
    motor_750_high: 1000
    motor_750_low: 1400
    slimline_999: 40
    slimline_1149: 60
    slimline_1556: 70
    slimline_1759: 80
    slimline_2368: 100
---
title: A power service reads every W entry of the conversion tables
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  equipment:
    - {name: neon_3000, type: neon, rating: 3000}
    - {name: neon_6000, type: neon, rating: 6000}
    - {name: neon_9000, type: neon, rating: 9000}
    - {name: neon_12000, type: neon, rating: 12000}
    - {name: neon_15000, type: neon, rating: 15000}
    - {name: mercury_40, type: mercury, rating: 40}
    - {name: mercury_60, type: mercury, rating: 60}
    - {name: mercury_80, type: mercury, rating: 80}
    - {name: mercury_100, type: mercury, rating: 100}
    - {name: mercury_125, type: mercury, rating: 125}
    - {name: mercury_200, type: mercury, rating: 200}
    - {name: mercury_250, type: mercury, rating: 250}
    - {name: mercury_300, type: mercury, rating: 300}
    - {name: mercury_400, type: mercury, rating: 400}
    - {name: mercury_700, type: mercury, rating: 700}
    - {name: mercury_1000, type: mercury, rating: 1000}
    - {name: slimline_999, type: slimline, rating: 999}
    - {name: slimline_1149, type: slimline, rating: 1149}
    - {name: slimline_1556, type: slimline, rating: 1556}
    - {name: slimline_1759, type: slimline, rating: 1759}
    - {name: slimline_2368, type: slimline, rating: 2368}
expect:
  equipment_input:
    neon_3000: 30
    neon_6000: 60
    neon_9000: 100
    neon_12000: 140
    neon_15000: 180
    mercury_40: 50
    mercury_60: 70
    mercury_80: 90
    mercury_100: 130
    mercury_125: 145
    mercury_200: 230
    mercury_250: 270
    mercury_300: 325
    mercury_400: 435
    mercury_700: 735
    mercury_1000: 1005
    slimline_999: 40
    slimline_1149: 60
    slimline_1556: 70
    slimline_1759: 80
    slimline_2368: 100
---
title: Each bracket of the X-ray table includes its upper end
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary
  equipment:
    - {name: xray_95_20, type: xray_diagnostic, rating: 95, tube_current: 20}
    - {name: xray_95_30, type: xray_diagnostic, rating: 95, tube_current: 30}
    - {name: xray_95_50, type: xray_diagnostic, rating: 95, tube_current: 50}
    - {name: xray_95_100, type: xray_diagnostic, rating: 95, tube_current: 100}
    - {name: xray_95_200, type: xray_diagnostic, rating: 95, tube_current: 200}
    - {name: xray_95_300, type: xray_diagnostic, rating: 95, tube_current: 300}
    - {name: xray_95_500, type: xray_diagnostic, rating: 95, tube_current: 500}
    - {name: xray_95_1000, type: xray_diagnostic, rating: 95, tube_current: 1000}
    - {name: xray_100_200, type: xray_diagnostic, rating: 100, tube_current: 200}
    - {name: xray_100_300, type: xray_diagnostic, rating: 100, tube_current: 300}
    - {name: xray_100_500, type: xray_diagnostic, rating: 100, tube_current: 500}
    - {name: xray_100_1000, type: xray_diagnostic, rating: 100, tube_current: 1000}
    - {name: xray_125_500, type: xray_diagnostic, rating: 125, tube_current: 500}
    - {name: xray_125_1000, type: xray_diagnostic, rating: 125, tube_current: 1000}
    - {name: xray_150_500, type: xray_diagnostic, rating: 150, tube_current: 500}
    - {name: xray_150_1000, type: xray_diagnostic, rating: 150, tube_current: 1000}
    - {name: capacitor_1, type: xray_capacitor, rating: 0.75}
    - {name: capacitor_2, type: xray_capacitor, rating: 1.5}
    - {name: capacitor_3, type: xray_capacitor, rating: 3}
expect:
  equipment_input:
    xray_95_20: 1000
    xray_95_30: 1500
    xray_95_50: 2000
    xray_95_100: 3000
    xray_95_200: 4000
    xray_95_300: 5000
    xray_95_500: 7500
    xray_95_1000: 10000
    xray_100_200: 5000
    xray_100_300: 6000
    xray_100_500: 8000
    xray_100_1000: 13500
    xray_125_500: 9500
    xray_125_1000: 16000
    xray_150_500: 11000
    xray_150_1000: 19500
    capacitor_1: 1000
    capacitor_2: 2000
    capacitor_3: 3000
---
title: Temporary flat lighting of 50 VA pays its bracket for each day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: lamps, type: lamp, rating: 50}
expect:
  flat_charge: 108.19  # 31 * 3.49
---
title: Temporary flat lighting of 100 VA pays its bracket for each day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: lamps, type: lamp, rating: 100}
expect:
  flat_charge: 215.76  # 31 * 6.96
---
title: Temporary flat lighting of 101 VA pays its bracket for each day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: lamps, type: lamp, rating: 101}
expect:
  flat_charge: 431.52  # 31 * 2 * 6.96
---
title: Temporary flat lighting of 501 VA pays its bracket for each day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: lamps, type: lamp, rating: 501}
expect:
  flat_charge: 2159.46  # 31 * 69.66
---
title: Temporary flat lighting of 3,000 VA pays its bracket for each day
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary_flat
  equipment:
    - {name: lamps, type: lamp, rating: 3000}
expect:
  flat_charge: 6478.38  # 31 * 3 * 69.66
---
title: With too few outlets the largest units count first
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  outlets: 3
  equipment:
    - {name: small, type: appliance, rating: 1000, count: 3}
    - {name: large, type: appliance, rating: 4000, count: 2}
expect:
  equipment_total: 9000  # 2 * 4000 + 1000
  equipment_charge: {small: 0}
---
title: A spare outlet in a home counts 50 VA
tariff: chubu-pg-wheeling
calculate: equipment_total
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_temporary
  outlets: 7
  residential_premises: true
  equipment:
    - {name: small, type: appliance, rating: 1000, count: 3}
    - {name: large, type: appliance, rating: 4000, count: 2}
expect:
  equipment_total: 11100  # 11000 + 2 * 50
---
title: A welder has no column in watts
tariff: chubu-pg-wheeling
facts:
  equipment:
    - {name: arc, type: welder, rating: 10}
expect:
  input_in_watts: {arc: null}
  input_in_va: {arc: 7000}
