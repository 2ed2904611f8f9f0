# Clauses in combination. The expected values are model-derived, by a separate program in exact fractions.

title: "Under the market menu backup on the main meter is not procured, and alone bears the adjustment"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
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
  wheeling_loss_rate: 3.7
  spot_prices: {file: data/spot-2026.csv}
  menu: market
expect:
  retail_bill: 12689653
  billed_max_demand: 578
  billed_contract_power: 500
  band_energy: {all_day: 224684}
  billed_energy: 228161
  basic_charge: 810000
  excess_charge: 189540
  backup_basic_charge: 108000
  backup_energy_charge: 78232.5
  backup_excess_charge: 2700
  energy_charge: 3931970
  procurement_charge: 6602112.06
  adjustment_charge: 13386.45
  renewable_levy: 953712
---
title: "Under rider 26 in Tokyo a market customer's backup is adjusted band by band"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_26
  contract_type: negotiated
  contract_power: 500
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
  wheeling_loss_rate: 3.7
  spot_prices: {file: data/spot-2026.csv}
  menu: market
  market_coefficient: 0.3
expect:
  retail_bill: 12694501
  billed_max_demand: 578
  billed_contract_power: 500
  band_energy: {all_day: 224684}
  billed_energy: 228161
  basic_charge: 810000
  excess_charge: 189540
  backup_basic_charge: 108000
  backup_energy_charge: 78232.5
  backup_excess_charge: 2700
  energy_charge: 3931970
  procurement_charge: 6602112.06
  adjustment_charge: 18235.38
  renewable_levy: 953712
---
title: "A horizontal hybrid splits regular and reserve energy together, after the corrections"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: extra_high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1800
  energy_rates:
    - {band: other_daytime, rate: 19.3}
    - {band: night, rate: 13.9}
  meter: {file: data/office-winter.csv}
  power_factor: 95
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  reserve_supply: true
  reserve_basic_rate: 93.17
  reserve_used: true
  reserve_meter: {file: data/backup-january.csv}
  wheeling_loss_rate: 3.7
  spot_prices: {file: data/spot-2026.csv}
  rate_plan: time_of_use
  reserve_voltage: high
  reserve_contract_power: 150
  metered_at_other_voltage: true
  menu: horizontal_hybrid
  base_contract_power: 351
  procured_energy_rate: 5.1
expect:
  retail_bill: 7953463
  billed_max_demand: 595
  billed_contract_power: 500
  band_energy: {night: 97736, other_daytime: 106744}
  billed_energy: 246761
  basic_charge: 810000
  excess_charge: 230850
  reserve_basic_charge: 14441.35
  reserve_excess_charge: 10481.63
  energy_charge: 3634322.7
  procurement_charge: 1444884.07
  adjustment_charge: 777024
  renewable_levy: 1031460
---
title: "A vertical hybrid may run to midnight, and leaves capped backup energy out of the market part"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1800
  energy_rates:
    - {band: other_daytime, rate: 19.3}
    - {band: night, rate: 13.9}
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
  wheeling_loss_rate: 3.7
  spot_prices: {file: data/spot-2026.csv}
  rate_plan: time_of_use
  menu: vertical_hybrid
  procurement_start_hour: 17.5
  procurement_end_hour: 24
  procured_energy_rate: 5.1
expect:
  retail_bill: 7590675
  billed_max_demand: 578
  billed_contract_power: 500
  band_energy: {night: 84053, other_daytime: 103732}
  billed_energy: 228160
  basic_charge: 810000
  excess_charge: 189540
  backup_basic_charge: 108000
  backup_energy_charge: 78232.5
  backup_excess_charge: 2700
  energy_charge: 3358544.1
  procurement_charge: 1353591.86
  adjustment_charge: 736358.7
  renewable_levy: 953708
---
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
---
title: "A demand-based customer pays no excess on a backup with its own meter, but does on a small reserve"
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
  backup_supply: separate_meter
  backup_contract_power: 60
  backup_basic_rate: 2000
  backup_idle_ratio: 30
  backup_rates: [{condition: outage, rate: 22.5}]
  backup_uses: [{start: 2027-01-22 06:00, end: 2027-01-24 12:00, condition: outage}]
  reserve_supply: true
  reserve_basic_rate: 93.17
  reserve_used: true
  reserve_meter: {file: data/backup-january.csv}
  reserve_contract_power: 100
  backup_meter: {file: data/backup-january.csv}
expect:
  retail_bill: 7535908
  billed_max_demand: 578
  billed_contract_power: 578
  band_energy: {all_day: 239574}
  billed_energy: 250987
  basic_charge: 936360
  excess_charge: 0
  reserve_basic_charge: 9317
  reserve_excess_charge: 17469.38
  backup_basic_charge: 108000
  backup_energy_charge: 256792.5
  backup_excess_charge: 0
  energy_charge: 4192545
  adjustment_charge: 966299.95
  renewable_levy: 1049125
---
title: "With no base power and a use all month the regular supply is unused, while the backup takes the measured power factor"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1800
  energy_rates: [{band: all_day, rate: 17.5}]
  meter: {file: data/office-winter.csv}
  power_factor: 95
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  backup_supply: shared_meter
  backup_contract_power: 600
  backup_basic_rate: 2000
  backup_idle_ratio: 30
  backup_rates: [{condition: outage, rate: 22.5}]
  backup_uses: [{start: 2027-01-01 00:00, end: 2027-02-01 00:00, condition: outage}]
  agreed_base_power: 0
expect:
  retail_bill: 8495754
  billed_max_demand: 0
  billed_contract_power: 500
  band_energy: {all_day: 0}
  billed_energy: 228161
  basic_charge: 450000
  excess_charge: 0
  backup_basic_charge: 1080000
  backup_energy_charge: 5133622.5
  backup_excess_charge: 0
  energy_charge: 0
  adjustment_charge: 878419.85
  renewable_levy: 953712
---
title: "A new use is charged in full though an earlier one counts as last month's"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1800
  energy_rates: [{band: all_day, rate: 17.5}]
  meter: {file: data/office-winter.csv}
  power_factor: 80
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
  backup_supply: shared_meter
  backup_contract_power: 60
  backup_basic_rate: 2000
  backup_idle_ratio: 30
  backup_rates: [{condition: outage, rate: 22.5}]
  backup_uses:
    - {start: 2026-12-30 00:00, end: 2027-01-03 00:00, condition: outage}
    - {start: 2027-01-13 09:00, end: 2027-01-15 18:00, condition: outage}
  agreed_base_power: 390
expect:
  retail_bill: 7138369
  billed_max_demand: 578
  billed_contract_power: 500
  band_energy: {all_day: 224533}
  billed_energy: 228161
  basic_charge: 945000
  excess_charge: 221130
  backup_basic_charge: 126000
  backup_energy_charge: 81630
  backup_excess_charge: 3150
  energy_charge: 3929327.5
  adjustment_charge: 878419.85
  renewable_levy: 953712
---
title: "A shared meter's own peak is used even when a maximum demand is given"
tariff: ennet-retail
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
  contract_type: negotiated
  contract_power: 500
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
  agreed_base_power: 390
  max_demand: 400
expect:
  retail_bill: 6860489
  billed_max_demand: 578
  billed_contract_power: 500
  band_energy: {all_day: 228161}
  billed_energy: 228161
  basic_charge: 810000
  excess_charge: 189540
  backup_basic_charge: 36000
  backup_energy_charge: 0
  backup_excess_charge: 0
  energy_charge: 3992817.5
  adjustment_charge: 878419.85
  renewable_levy: 953712
