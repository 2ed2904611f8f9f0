# The expected values are model-derived.
title: Outside a part, the contract power is that of the first day
tariff: ennet-retail
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
expect: {day: 2026-08-10}
---
title: "499.5 kW rounds to 500 and may be negotiated"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 499.5
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 500000
---
title: "At extra-high voltage a contract under 500 kW is negotiated"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: extra_high
  contract_type: negotiated
  contract_power: 450
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 450000
---
title: "A change of contract outside the period does not touch it"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  contract_changes: [{date: 2026-08-01, contract_power: 900}]
expect:
  basic_charge: 500000
  billed_contract_power: 500
---
title: "An agreed reduction has lapsed in its thirteenth month"
tariff: ennet-retail
calculate: billed_contract_power
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  equipment_reduction_month: 2025-07
  reduced_contract_power: 480
  demand_history:
    - {month: 2025-08, max_demand: 450}
    - {month: 2025-09, max_demand: 300}
    - {month: 2025-10, max_demand: 300}
    - {month: 2025-11, max_demand: 300}
    - {month: 2025-12, max_demand: 300}
    - {month: 2026-01, max_demand: 300}
    - {month: 2026-02, max_demand: 300}
    - {month: 2026-03, max_demand: 300}
    - {month: 2026-04, max_demand: 300}
    - {month: 2026-05, max_demand: 300}
    - {month: 2026-06, max_demand: 300}
expect:
  billed_contract_power: 450
---
title: "A reduction still to come changes nothing"
tariff: ennet-retail
calculate: billed_contract_power
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  equipment_reduction_month: 2026-08
  reduced_contract_power: 100
  demand_history:
    - {month: 2025-08, max_demand: 450}
    - {month: 2025-09, max_demand: 300}
    - {month: 2025-10, max_demand: 300}
    - {month: 2025-11, max_demand: 300}
    - {month: 2025-12, max_demand: 300}
    - {month: 2026-01, max_demand: 300}
    - {month: 2026-02, max_demand: 300}
    - {month: 2026-03, max_demand: 300}
    - {month: 2026-04, max_demand: 300}
    - {month: 2026-05, max_demand: 300}
    - {month: 2026-06, max_demand: 300}
expect:
  billed_contract_power: 450
---
title: "A total of no energy needs no maximum demand: 300 kW x 1,000 x 0.5"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  first_supply_month: 2026-06
  demand_history: [{month: 2026-06, max_demand: 300}]
  basic_rate: 1000
  energy: 0
expect:
  billed_max_demand: 0
  basic_charge: 150000
---
# Clauses in combination: the expected values of the next cases are model-derived, by a separate program in exact fractions.
title: "Two changes in a short month make three parts for each basic charge"
tariff: ennet-retail
facts:
  period: {from: 2027-01-04, to: 2027-01-27}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 540
  basic_rate: 1800
  energy_rates: [{band: all_day, rate: 17.5}]
  meter: {file: data/office-winter.csv}
  power_factor: 95
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  backup_supply: shared_meter
  backup_contract_power: 60
  backup_basic_rate: 2000
  backup_idle_ratio: 30
  backup_rates: [{condition: outage, rate: 22.5}]
  backup_uses: [{start: 2027-01-13 09:00, end: 2027-01-15 18:00, condition: outage}]
  agreed_base_power: 390
  reserve_supply: true
  reserve_basic_rate: 93.17
  meter_period: {from: 2027-01-01, to: 2027-01-31}
  contract_changes:
    - {date: 2027-01-10, contract_power: 505}
    - {date: 2027-01-20, contract_power: 512}
expect:
  retail_bill: 5563297
  billed_max_demand: 578
  billed_contract_power: 540
  band_energy: {all_day: 180119}
  billed_energy: 183539
  basic_charge: 647268.39
  excess_charge: 92340
  reserve_basic_charge: 37225.92
  reserve_excess_charge: 0
  backup_basic_charge: 83612.91
  backup_energy_charge: 76950
  backup_excess_charge: 0
  energy_charge: 3152082.5
  adjustment_charge: 706625.15
  renewable_levy: 767193
---
title: "In Kansai a demand-based contract is the base power too"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_22
  contract_type: demand_based
  basic_rate: 1800
  energy_rates: [{band: all_day, rate: 17.5}]
  meter: {file: data/office-winter.csv}
  power_factor: 95
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  first_supply_month: 2026-12
  demand_history: [{month: 2026-12, max_demand: 430}]
  backup_supply: shared_meter
  backup_contract_power: 60
  backup_basic_rate: 2000
  backup_idle_ratio: 30
  backup_rates: [{condition: outage, rate: 22.5}]
  backup_uses: [{start: 2027-01-13 09:00, end: 2027-01-15 18:00, condition: outage}]
  agreed_base_power: 390
  backup_max_demand: 45
expect:
  retail_bill: 6759792
  billed_max_demand: 578
  billed_contract_power: 578
  band_energy: {all_day: 228161}
  billed_energy: 228161
  basic_charge: 936360
  excess_charge: 0
  backup_basic_charge: 108000
  backup_energy_charge: 0
  backup_excess_charge: 0
  energy_charge: 3992817.5
  adjustment_charge: 768902.57
  renewable_levy: 953712
---
title: "The demand rule goes on above 500 kW, and its reserve follows it"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: demand_based
  basic_rate: 1800
  energy_rates: [{band: all_day, rate: 17.5}]
  meter: {file: data/office-winter.csv}
  power_factor: 95
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  first_supply_month: 2026-12
  demand_history: [{month: 2026-12, max_demand: 430}]
  reserve_supply: true
  reserve_basic_rate: 93.17
  reserve_used: true
  reserve_meter: {file: data/backup-january.csv}
expect:
  retail_bill: 7106536
  billed_max_demand: 578
  billed_contract_power: 578
  band_energy: {all_day: 239574}
  billed_energy: 239574
  basic_charge: 936360
  excess_charge: 0
  reserve_basic_charge: 53852.26
  reserve_excess_charge: 0
  energy_charge: 4192545
  adjustment_charge: 922359.9
  renewable_levy: 1001419
