# The expected values are model-derived.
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
---
title: A welder takes no capacitor from the tables for motors
tariff: chubu-pg-wheeling
facts:
  capacitor_loads:
    - {item: arc, kind: arc_welder, input: 5}
expect:
  motor_capacitor_at_60_hz: {arc: null}
  motor_capacitor_at_50_hz: {arc: null}
  capacitor_size: {arc: 150}
