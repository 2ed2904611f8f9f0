# The expected values are model-derived.
title: A generator of 49.4 kW usually connects at 100 or 200 V
tariff: chubu-pg-wheeling
calculate: usual_receiving_voltages
facts:
  receiving_power: 49.4
expect:
  usual_receiving_voltages: [100, 200]
---
title: A generator of 49.5 kW usually connects at 6000 V
tariff: chubu-pg-wheeling
calculate: usual_receiving_voltages
facts:
  receiving_power: 49.5
expect:
  usual_receiving_voltages: [6000]
---
title: A generator of 2000 kW usually connects at 20000 or 30000 V
tariff: chubu-pg-wheeling
calculate: usual_receiving_voltages
facts:
  receiving_power: 2000
expect:
  usual_receiving_voltages: [20000, 30000]
---
title: A generator of 10000 kW usually connects at 70000 V
tariff: chubu-pg-wheeling
calculate: usual_receiving_voltages
facts:
  receiving_power: 10000
expect:
  usual_receiving_voltages: [70000]
---
title: A generator of 50000 kW usually connects at 140000 V
tariff: chubu-pg-wheeling
calculate: usual_receiving_voltages
facts:
  receiving_power: 50000
expect:
  usual_receiving_voltages: [140000]
---
title: Two contracts of 49 kW together are usually supplied at 100 or 200 V
tariff: chubu-pg-wheeling
calculate: usual_supply_voltages
facts:
  breaker_current: 100
  wiring: single_phase_200
  companion_installed_power: 29
expect:
  usual_supply_voltages: [100, 200]
---
title: Two contracts of 50 kW together are usually supplied at 6000 V
tariff: chubu-pg-wheeling
calculate: usual_supply_voltages
facts:
  breaker_current: 100
  wiring: single_phase_200
  companion_installed_power: 30
expect:
  usual_supply_voltages: [6000]
