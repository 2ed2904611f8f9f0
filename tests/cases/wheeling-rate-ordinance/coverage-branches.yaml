title: With no contract power, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: two_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 0, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 0, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
refused: demand
---
title: With no summer peak demand, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: three_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 0, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 0, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 0, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
refused: demand
---
title: With no winter peak demand, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: three_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 0, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 0, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 0, sent_energy: 1, contracts: 1, energy: 1}
refused: demand
---
title: With no energy sent, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: three_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 0, contracts: 1, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 0, contracts: 1, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 0, contracts: 1, energy: 1}
refused: demand
---
title: With no energy sent at high or low voltage, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: two_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 0, contracts: 1, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 0, contracts: 1, energy: 1}
refused: demand
---
title: With no contracts, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: contracts_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 0, energy: 1}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 0, energy: 1}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 0, energy: 1}
refused: demand
---
title: With no energy sold, Article 12 has no ratio
tariff: wheeling-rate-ordinance
calculate: energy_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 0}
    - {voltage: high, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 0}
    - {voltage: low, max_demand: 1, total_contract_power: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, contracts: 1, energy: 0}
refused: demand
---
title: Revenue from generators' lines makes Article 22 share out more than the tax
tariff: wheeling-rate-ordinance
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
  enterprise_tax: 160
  generator_line_revenue: 320
expect:
  # 160 × 1,600 ÷ (1,600 − 320) = 200, by the 2:1:1 ratio of 31.25%, 25% and 43.75%.
  class_enterprise_tax: {extra_high: 62.5, high: 50, low: 87.5}
  unallocated_to_show: -360  # (1,600 + 160 − 320) − (1,600 + 200)
---
title: On the other reading Article 22 shares out exactly the tax
tariff: wheeling-rate-ordinance
readings: {divisors_are_the_listed_items: other}
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
  enterprise_tax: 160
  generator_line_revenue: 320
expect:
  class_enterprise_tax: {extra_high: 50, high: 40, low: 70}
---
title: With no such revenue, the heading says nothing of unallocated cost
tariff: wheeling-rate-ordinance
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
  enterprise_tax: 160
expect: {unallocated_cost: 0, unallocated_to_show: null}
---
title: A half-hour with no volume offered has no clearing price
tariff: wheeling-rate-ordinance
calculate: clearing_price
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 10, volume: 500}
    - {start: 2016-07-14 00:00, side: sell, price: 8, volume: 0}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: kyushu, shortage: 0, surplus: 0}
refused: bids
---
title: A half-hour with no volume offered has no upper limit
tariff: wheeling-rate-ordinance
calculate: upper_price
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 10, volume: 500}
    - {start: 2016-07-14 00:00, side: sell, price: 8, volume: 0}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: kyushu, shortage: 0, surplus: 0}
refused: bids
---
title: A half-hour with no volume offered has no lower limit
tariff: wheeling-rate-ordinance
calculate: lower_price
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 10, volume: 500}
    - {start: 2016-07-14 00:00, side: sell, price: 8, volume: 0}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: kyushu, shortage: 0, surplus: 0}
refused: bids
---
title: On the other reading an island half-hour in balance shows the purchase price
tariff: wheeling-rate-ordinance
readings: {island_prices: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  on_island: true
  consumption_tax_rate: 8
  imbalance:
    - {start: 2016-07-14 00:00, energy: 0}
  network_revenues:
    - {item: island_lighting, cost_type: fixed, amount: 3000}
    - {item: island_power, cost_type: variable, amount: 1000}
  island_energy: 200
expect:
  island_price: {2016-07-14 00:00: 20}  # (3,000 + 1,000) ÷ 200
---
title: The base fuel price is counted in oil, and needs its row
tariff: wheeling-rate-ordinance
calculate: base_fuel_price
facts:
  base_month: 2015-06
  island_fuels:
    - {fuel: coal, heat_value: 25, heat: 100}
refused: island_fuels
---
title: The actual fuel price is counted in oil, and needs its row
tariff: wheeling-rate-ordinance
calculate: actual_fuel_price
facts:
  adjustment_month: 2016-06
  island_fuels:
    - {fuel: coal, heat_value: 25, heat: 100}
refused: island_fuels
---
title: A cost in a service of another department is refused, even where only its amount is asked for
tariff: wheeling-rate-ordinance
calculate: cost_amount
facts:
  costs:
    - {item: rent, department: transmission, service: dispatch, amount: 1}
refused: costs
---
title: So is smoke treatment plant outside generation
tariff: wheeling-rate-ordinance
calculate: asset_base
facts:
  assets:
    - {asset: fixed_assets, department: transmission, environmental: true, amount: 1}
refused: assets
---
title: So is power bought for transmission
tariff: wheeling-rate-ordinance
calculate: trade_amount
facts:
  trades:
    - {item: zone_power_sale, service: transmission, amount: 1}
refused: trades
