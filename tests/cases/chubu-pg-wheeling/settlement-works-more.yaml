title: Flat lighting that is reduced pays 10% on the part that goes
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: lighting_flat
  raised_on: 2024-02-29
  exit_on: 2025-02-27
  size_raised_to: 40
  size_after: 30
  charges_since_raised: [60000, 40000]
expect:
  early_exit_settlement: 2500
---
title: Low-voltage power that ends pays 20%
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: power_time_of_use
  raised_on: 2024-02-29
  exit_on: 2025-02-27
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
expect:
  early_exit_settlement: 20000
---
title: Extra-high voltage that ends pays 20%
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: extra_high_energy_only
  raised_on: 2024-02-29
  exit_on: 2025-02-27
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
expect:
  early_exit_settlement: 20000
---
title: A contract made on 29 February is a year old on 28 February
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: high_standard
  raised_on: 2024-02-29
  exit_on: 2025-02-28
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
expect:
  early_exit_due: false
---
title: On the other reading a contribution above the works is refunded
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
readings: {negative_difference_is_nil: other}
facts:
  service: high_standard
  raised_on: 2024-02-29
  exit_on: 2025-02-27
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
  contribution_paid: 5000
expect:
  early_exit_settlement: 15000
---
title: A temporary service has no early-exit settlement
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: high_temporary
  raised_on: 2024-02-29
  exit_on: 2025-02-27
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
refused: service
---
title: An exit before the contract was made is refused
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  service: high_standard
  raised_on: 2024-02-29
  exit_on: 2024-02-01
  size_raised_to: 40
  size_after: 0
  charges_since_raised: [60000, 40000]
refused: exit_on
---
title: Three whole months of use take 3% off the equipment
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
facts:
  connection_voltage: 20000
  use_period: {from: 2023-06-15, to: 2023-09-14}
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
expect:
  months_of_use: 3
  temporary_works_charge: 280000
---
title: On the other reading labour is salvaged too, at extra-high voltage
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
readings: {salvage_is_of_material: other}
facts:
  connection_voltage: 20000
  use_period: {from: 2023-06-15, to: 2023-09-14}
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
expect:
  temporary_works_charge: 86000
---
title: On the other reading labour is salvaged too, at high voltage
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
readings: {salvage_is_of_material: other}
facts:
  connection_voltage: 6000
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
    - {item: poles, kind: other, material: 100000, labour: 100000, removal: 0}
expect:
  temporary_works_charge: 210000
---
title: 10 kV has its own or a borrowed rate, and an added cable pays in full
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 10000
  added_power: 999.5
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
expect:
  extra_high_line_cost: 42680000
  supply_works_charge: 37180000
---
title: 40 kV has its own or a borrowed rate, and an added cable pays in full
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 40000
  added_power: 999.5
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
expect:
  extra_high_line_cost: 42680000
  supply_works_charge: 37180000
---
title: 70 kV has its own or a borrowed rate, and an added cable pays in full
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 70000
  added_power: 999.5
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
expect:
  extra_high_line_cost: 21010000
  supply_works_charge: 15510000
---
title: 140 kV has its own or a borrowed rate, and an added cable pays in full
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 140000
  added_power: 999.5
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
expect:
  extra_high_line_cost: 11220000
  supply_works_charge: 5720000
---
title: A voltage with no printed rate is refused
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 275000
  added_power: 1000
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
refused: connection_voltage
---
title: A nominal voltage is refused
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 6600
  line_sections:
    - {section: a, route: overhead, length: 10000}
    - {section: b, route: underground, length: 1000, work: added}
refused: connection_voltage
---
title: A requested design is not priced by the metre above low voltage
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 6000
  line_sections:
    - {section: a, route: underground, length: 10, purpose: requested}
refused: line_sections
---
title: A dedicated line is not priced by length below extra-high voltage
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 6000
  line_sections:
    - {section: a, route: overhead, length: 10, purpose: dedicated}
refused: line_sections
---
title: A requested design that is cheaper earns no refund
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 200
  works:
    - {item: plain, purpose: standard, kind: material, amount: 5000}
    - {item: wish, purpose: requested, kind: material, amount: 4000}
  line_sections:
    - {section: a, route: overhead, length: 100}
    - {section: b, route: overhead, length: 90, purpose: requested}
expect:
  supply_works_charge: 0
  generator_works_charge: 5000
---
title: On the other reading a cheaper design is credited
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {negative_difference_is_nil: other}
facts:
  connection_voltage: 200
  works:
    - {item: plain, purpose: standard, kind: material, amount: 5000}
    - {item: wish, purpose: requested, kind: material, amount: 4000}
  line_sections:
    - {section: a, route: overhead, length: 100}
    - {section: b, route: overhead, length: 90, purpose: requested}
expect:
  supply_works_charge: -35100
  generator_works_charge: 4000
---
title: A special zone pays for the design asked for, and for a reserve besides
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  special_zone: true
  works:
    - {item: plain, purpose: standard, kind: material, amount: 5000}
    - {item: wish, purpose: requested, kind: material, amount: 4000}
    - {item: spare, purpose: reserve, kind: labour, amount: 700}
expect:
  supply_works_charge: 4700
---
title: A supply point counts half the compensation, a share of towers and no land or registration
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  works:
    - {item: site, purpose: dedicated, kind: land, amount: 900000}
    - {item: registry, purpose: dedicated, kind: registration, amount: 80000}
    - {item: under_line, purpose: dedicated, kind: line_compensation, amount: 7000}
    - {item: towers, purpose: dedicated, kind: tower, amount: 1000, used: 1, built: 4}
expect:
  supply_works_charge: 3750
---
title: On the other reading the excess length is rounded
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {route_length_rounded: other}
facts:
  connection_voltage: 200
  line_sections:
    - {section: a, route: overhead, length: 640}
    - {section: b, route: underground, length: 100}
  works:
    - {item: move, purpose: change, kind: easement, amount: 1001}
    - {item: own, purpose: dedicated, kind: easement, amount: 1001}
    - {item: meter, purpose: meter, kind: easement, amount: 1001}
expect:
  overhead_excess_length: 307
---
title: On the other reading each article is cut to yen
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {contribution_cut_once: other}
facts:
  connection_voltage: 200
  line_sections:
    - {section: a, route: overhead, length: 640}
    - {section: b, route: underground, length: 100}
  works:
    - {item: move, purpose: change, kind: easement, amount: 1001}
    - {item: own, purpose: dedicated, kind: easement, amount: 1001}
    - {item: meter, purpose: meter, kind: easement, amount: 1001}
expect:
  supply_works_charge: 1046733
  generator_works_charge: 1501
---
title: On the other reading an estate's final free length keeps the 70%
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {estate_settled_in_full: other}
facts:
  connection_voltage: 200
  housing_estate: true
  points_in_service: 10
  line_sections:
    - {section: a, route: overhead, length: 7100}
expect:
  supply_works_charge: 341000
---
title: On the other reading the bank charge displaces the guideline amount
tariff: chubu-pg-wheeling
calculate: generator_works_charge
readings: {guideline_and_bank_added: other}
facts:
  guideline_charge: 1000
  bank_reverse_flow: true
  added_power: 100
expect:
  generator_works_charge: 385000
---
title: Outside a special zone upstream rows give way to the guideline amount
tariff: chubu-pg-wheeling
calculate: generator_works_charge
facts:
  guideline_charge: 1000
  works:
    - {item: feeder, purpose: upstream, kind: material, amount: 90000}
expect:
  generator_works_charge: 1000
---
title: A shared item's total power includes one's own
tariff: chubu-pg-wheeling
calculate: generator_works_charge
facts:
  receiving_power: 500
  works:
    - {item: span, purpose: standard, kind: material, amount: 90000, total_power: 400}
refused: works
---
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
