title: Each month has its hours of lamp use
tariff: chubu-pg-wheeling
calculate: agreed_energy_total
facts:
  estimates:
    - {point: m1, method: flat_lighting, days: 30, month: 2025-01}
    - {point: m2, method: flat_lighting, days: 30, month: 2025-02}
    - {point: m3, method: flat_lighting, days: 30, month: 2025-03}
    - {point: m4, method: flat_lighting, days: 30, month: 2025-04}
    - {point: m5, method: flat_lighting, days: 30, month: 2025-05}
    - {point: m6, method: flat_lighting, days: 30, month: 2025-06}
    - {point: m7, method: flat_lighting, days: 30, month: 2025-07}
    - {point: m8, method: flat_lighting, days: 30, month: 2025-08}
    - {point: m9, method: flat_lighting, days: 30, month: 2025-09}
    - {point: m10, method: flat_lighting, days: 30, month: 2025-10}
    - {point: m11, method: flat_lighting, days: 30, month: 2025-11}
    - {point: m12, method: flat_lighting, days: 30, month: 2025-12}
  estimate_loads:
    - {point: m1, item: flood, kind: lamp, input: 901}
    - {point: m2, item: flood, kind: lamp, input: 901}
    - {point: m3, item: flood, kind: lamp, input: 901}
    - {point: m4, item: flood, kind: lamp, input: 901}
    - {point: m5, item: flood, kind: lamp, input: 901}
    - {point: m6, item: flood, kind: lamp, input: 901}
    - {point: m7, item: flood, kind: lamp, input: 901}
    - {point: m8, item: flood, kind: lamp, input: 901}
    - {point: m9, item: flood, kind: lamp, input: 901}
    - {point: m10, item: flood, kind: lamp, input: 901}
    - {point: m11, item: flood, kind: lamp, input: 901}
    - {point: m12, item: flood, kind: lamp, input: 901}
expect:
  agreed_point_energy:
    m1: 472
    m2: 469
    m3: 401
    m4: 410
    m5: 362
    m6: 342
    m7: 312
    m8: 326
    m9: 348
    m10: 368
    m11: 416
    m12: 435
---
title: On the other reading a large lamp counts only what is above 100 W
tariff: chubu-pg-wheeling
calculate: agreed_energy_total
readings: {agreed_lamp_steps: other}
facts:
  estimates:
    - {point: p, method: flat_lighting, days: 30, month: 2023-06}
  estimate_loads:
    - {point: p, item: flood, kind: lamp, input: 250}
expect:
  agreed_energy_total: 68
---
title: Flat lighting with no loads is refused
tariff: chubu-pg-wheeling
calculate: agreed_energy_total
facts:
  estimates:
    - {point: p, method: flat_lighting, days: 30, month: 2023-06}
refused: estimate_loads
---
title: A change of size needs the spans of both periods
tariff: chubu-pg-wheeling
calculate: agreed_energy_total
facts:
  estimates:
    - {point: p, method: past_usage, days: 30, energy: 100}
  estimate_spans:
    - {point: p, span: agreed, days: 30, size: 5}
refused: estimate_spans
---
title: Energy agreed by time band is spread over each band's own half-hours
tariff: chubu-pg-wheeling
calculate: agreed_band_slot_energy
facts:
  estimate_bands:
    - {point: p, band: day, energy: 2800, hours: 140}
    - {point: p, band: night, energy: 500.4, hours: 100}
expect:
  agreed_band_slot_energy:
    p: {day: 10, night: 2.5}
---
title: Every rating has its capacitor at 60 Hz
tariff: chubu-pg-wheeling
calculate: capacitor_size
facts:
  supply_frequency: 60
  capacitor_loads: {file: data/settlement-capacitors.csv}
expect:
  capacitor_size:
    single_100_0.1: 40
    single_100_0.2: 50
    single_100_0.4: 75
    single_100_0.75: 100
    single_200_0.1: 20
    single_200_0.2: 20
    single_200_0.4: 30
    single_200_0.75: 40
    top_2_0.75: 20
    top_2_1.5: 30
    top_2_2.2: 40
    top_2_3.7: 50
    top_2_5.5: 75
    top_2_7.5: 100
    top_2_11: 150
    top_2_15: 150
    top_2_18.5: 200
    top_2_22: 250
    top_2_30: 300
    top_2_37: 400
    top_4_0.75: 30
    top_4_1.5: 40
    top_4_2.2: 50
    top_4_3.7: 75
    top_4_5.5: 100
    top_4_7.5: 150
    top_4_11: 200
    top_4_15: 250
    top_4_18.5: 300
    top_4_22: 400
    top_4_30: 500
    top_4_37: 700
    top_6_0.75: 30
    top_6_1.5: 50
    top_6_2.2: 75
    top_6_3.7: 100
    top_6_5.5: 150
    top_6_7.5: 200
    top_6_11: 300
    top_6_15: 300
    top_6_18.5: 400
    top_6_22: 400
    top_6_30: 500
    top_6_37: 750
    hp_0.25: 10
    hp_0.5: 15
    hp_1: 20
    hp_2: 30
    hp_3: 40
    hp_5: 50
    hp_7.5: 75
    hp_10: 100
    hp_15: 150
    hp_20: 200
    hp_25: 250
    hp_30: 300
    hp_40: 400
    hp_50: 500
    arc_3: 100
    arc_5: 150
    arc_7.5: 200
    arc_10: 250
    arc_15: 300
    arc_20: 400
    arc_25: 500
    arc_30: 600
    arc_35: 700
    arc_40: 800
    arc_45: 900
---
title: Every rating has its capacitor at 50 Hz
tariff: chubu-pg-wheeling
calculate: capacitor_size
facts:
  supply_frequency: 50
  capacitor_loads: {file: data/settlement-capacitors.csv}
expect:
  capacitor_size:
    single_100_0.1: 50
    single_100_0.2: 75
    single_100_0.4: 75
    single_100_0.75: 100
    single_200_0.1: 20
    single_200_0.2: 20
    single_200_0.4: 30
    single_200_0.75: 40
    top_2_0.75: 30
    top_2_1.5: 40
    top_2_2.2: 50
    top_2_3.7: 75
    top_2_5.5: 100
    top_2_7.5: 150
    top_2_11: 200
    top_2_15: 250
    top_2_18.5: 300
    top_2_22: 300
    top_2_30: 500
    top_2_37: 600
    top_4_0.75: 40
    top_4_1.5: 75
    top_4_2.2: 100
    top_4_3.7: 150
    top_4_5.5: 200
    top_4_7.5: 250
    top_4_11: 300
    top_4_15: 400
    top_4_18.5: 500
    top_4_22: 800
    top_4_30: 900
    top_4_37: 1,200
    top_6_0.75: 50
    top_6_1.5: 100
    top_6_2.2: 100
    top_6_3.7: 150
    top_6_5.5: 300
    top_6_7.5: 300
    top_6_11: 500
    top_6_15: 500
    top_6_18.5: 700
    top_6_22: 800
    top_6_30: 1,200
    top_6_37: 1,300
    hp_0.25: 15
    hp_0.5: 20
    hp_1: 30
    hp_2: 40
    hp_3: 50
    hp_5: 75
    hp_7.5: 100
    hp_10: 150
    hp_15: 200
    hp_20: 250
    hp_25: 300
    hp_30: 400
    hp_40: 500
    hp_50: 600
    arc_3: 100
    arc_5: 150
    arc_7.5: 200
    arc_10: 250
    arc_15: 300
    arc_20: 400
    arc_25: 500
    arc_30: 600
    arc_35: 700
    arc_40: 800
    arc_45: 900
---
title: One capacitor for several machines is their sum, and a resistance welder takes half
tariff: chubu-pg-wheeling
calculate: capacitor_total
facts:
  capacitor_loads:
    - {item: pump, kind: three_phase_motor, output: 3.7, count: 2}
    - {item: spot, kind: resistance_welder, input: 9.9}
expect:
  capacitor_total: 200
---
title: A Top Runner motor under 0.75 kW has no entry
tariff: chubu-pg-wheeling
calculate: capacitor_total
facts:
  capacitor_loads:
    - {item: x, kind: top_runner_motor, output: 0.4, poles: 2}
refused: capacitor_loads
---
title: A welder of 50 kVA has no entry
tariff: chubu-pg-wheeling
calculate: capacitor_total
facts:
  capacitor_loads:
    - {item: x, kind: arc_welder, input: 50}
refused: capacitor_loads
---
title: A motor of 4 horsepower has no entry
tariff: chubu-pg-wheeling
calculate: capacitor_total
facts:
  capacitor_loads:
    - {item: x, kind: three_phase_motor, horsepower: 4}
refused: capacitor_loads
