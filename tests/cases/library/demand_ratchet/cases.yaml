title: The eleventh month back counts, and the twelfth does not
tariff: .
facts:
  billing_month: 2026-07
  max_demand: 100
  demand_history:
    - {month: 2025-07, max_demand: 400}
    - {month: 2025-08, max_demand: 350}
    - {month: 2025-09, max_demand: 200}
    - {month: 2025-10, max_demand: 200}
    - {month: 2025-11, max_demand: 200}
    - {month: 2025-12, max_demand: 200}
    - {month: 2026-01, max_demand: 200}
    - {month: 2026-02, max_demand: 200}
    - {month: 2026-03, max_demand: 200}
    - {month: 2026-04, max_demand: 200}
    - {month: 2026-05, max_demand: 200}
    - {month: 2026-06, max_demand: 200}
expect:
  demand_based_power: 350
  remembered_demand: 100
---
title: A new supply looks back only to its start
tariff: .
facts:
  billing_month: 2026-07
  max_demand: 250.5
  first_supply_month: 2026-05
  demand_history: [{month: 2026-04, max_demand: 300}, {month: 2026-05, max_demand: 250}, {month: 2026-06, max_demand: 240}]
expect:
  demand_based_power: 251
---
title: A reduction forgets earlier months, and its agreed power is a floor
tariff: .
facts:
  billing_month: 2026-07
  max_demand: 100
  equipment_reduction_month: 2026-05
  reduced_contract_power: 260
  demand_history: [{month: 2026-04, max_demand: 300}, {month: 2026-05, max_demand: 250}, {month: 2026-06, max_demand: 240}]
expect:
  demand_based_power: 260
---
title: A month that is missing is refused
tariff: .
facts:
  billing_month: 2026-07
  max_demand: 100
  demand_history: [{month: 2026-04, max_demand: 300}, {month: 2026-05, max_demand: 250}, {month: 2026-06, max_demand: 240}]
calculate: demand_based_power
refused: demand_history
---
title: An agreed power needs its month
tariff: .
facts:
  billing_month: 2026-07
  max_demand: 100
  reduced_contract_power: 260
  demand_history: [{month: 2026-04, max_demand: 300}, {month: 2026-05, max_demand: 250}, {month: 2026-06, max_demand: 240}]
calculate: demand_based_power
refused: equipment_reduction_month
