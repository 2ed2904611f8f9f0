# The expected values are model-derived.
title: On the other reading an equity rate above the all-industry return is refused
tariff: wheeling-rate-ordinance
calculate: equity_rate
readings: {equity_rate_held_in_bounds: other}
facts:
  industry_roe: 7.41
  bond_yield: 1
  proposed_equity_rate: 7.42
refused: proposed_equity_rate
---
title: On the other reading an equity rate on its bound stands
tariff: wheeling-rate-ordinance
readings: {equity_rate_held_in_bounds: other}
facts:
  industry_roe: 7.41
  bond_yield: 1
  proposed_equity_rate: 7.41
expect:
  equity_rate: 7.41
---
# (9,000 + (7,000 − 1,000) × 50%) ÷ 3 years = 4,000, and 4,000 × 2% × 50% = 40. Summed, they would earn 120.
title: On the other reading interconnection assets are one average for the period
tariff: wheeling-rate-ordinance
readings: {interconnection_years_summed: other}
facts:
  cost_period: {from: 2016-04-01, to: 2019-03-31}
  stated_return_rate: 2
  assets:
    - {asset: fixed_assets, amount: 9000, interconnection: true}
    - {asset: under_construction, amount: 7000, deductions: 1000, interconnection: true}
expect:
  interconnection_base: 4000
  interconnection_return: 40
---
# The ratio is 200 ÷ 1,000 × 50% = 10%. (1,000 × 90% + 500 ÷ 5) × 3 = 3,000, in place of (900 + 500) ÷ 5 × 3 = 840.
title: On the other reading only the balance is divided by five
tariff: wheeling-rate-ordinance
readings: {refund_formula: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  cost_period: {from: 2016-04-01, to: 2019-03-31}
  assets:
    - {asset: fixed_assets, amount: 1000000}
  excess_over_threshold: 1000
  cumulative_cost_gap: 200
  cumulative_excess_profit: 1000
  refund_balance: 500
expect:
  minimum_refund: 3000
---
# The 80 goes 300 : 100, not 10 : 30.
title: On the other reading general compensation follows repairs
tariff: wheeling-rate-ordinance
readings: {compensation_ratio: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: repairs, department: transmission, amount: 300}
    - {item: repairs, department: sales, amount: 100}
    - {item: compensation, department: transmission, amount: 10}
    - {item: compensation, department: sales, amount: 30}
    - {item: compensation, department: general, amount: 80}
expect:
  department_item_cost: {transmission: {compensation: 70}, sales: {compensation: 50}}
---
# Salaries go 50 : 150, so the tax of 120 goes 350 : 250, not 300 : 100. The final costs, 420 : 300, are in the same ratio.
title: On the other reading income tax follows the costs after other overhead
tariff: wheeling-rate-ordinance
readings: {own_costs_before_overhead: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 300}
    - {item: rent, department: sales, amount: 100}
    - {item: salaries, department: general, amount: 200}
    - {item: income_tax, department: general, amount: 120}
  drivers:
    - {department: general, driver: headcount, target: transmission, weight: 1}
    - {department: general, driver: headcount, target: sales, weight: 3}
expect:
  department_item_cost: {transmission: {income_tax: 70}, sales: {income_tax: 50}}
  department_cost: {transmission: 420, sales: 300}
---
# Rent of 100 goes 1 : 3, and the return of 10,000 × 2% goes 1 : 1. Otherwise all 300 would be variable.
title: On the other reading a filed key splits smoke treatment too
tariff: wheeling-rate-ordinance
readings: {keys_leave_smoke_treatment: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  assets:
    - {asset: fixed_assets, amount: 10000, department: thermal, service: ancillary, environmental: true}
  costs:
    - {item: rent, department: thermal, service: ancillary, environmental: true, amount: 100}
  type_keys:
    - {item: rent, fixed_weight: 1, variable_weight: 3}
    - {item: capital_return, fixed_weight: 1, variable_weight: 1}
expect:
  fixed_cost: {ancillary: 125}
  variable_cost: {ancillary: 175}
---
# The revenue of 100 and the premium of 100,000 × 2% × 50% go 1 : 3 : 6, not 1 : 1 : 2.
title: On the other reading filed customer weights act in Articles 16 and 20 too
tariff: wheeling-rate-ordinance
readings: {filed_weights_in_13_alone: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  assets:
    - {asset: fixed_assets, amount: 100000, department: distribution, service: customer, interconnection: true}
  costs: []
  network_revenues:
    - {item: wheeling_revenue, cost_type: customer, amount: 100}
  demand:
    - {voltage: extra_high, contracts: 1}
    - {voltage: high, contracts: 1}
    - {voltage: low, contracts: 2}
  filed_customer_weights:
    - {voltage: extra_high, weight: 1}
    - {voltage: high, weight: 3}
    - {voltage: low, weight: 6}
expect:
  class_network_revenue: {extra_high: 10, high: 30, low: 60}
  class_additional_return: {extra_high: 100, high: 300, low: 600}
---
# 1,600 − 320 − 160 = 1,120, by the 2:1:1 ratio of 31.25%, 25% and 43.75%. Otherwise the classes would bear 1,600.
title: On the other reading the revenue that no article allocates lowers fixed cost
tariff: wheeling-rate-ordinance
readings: {some_revenue_reaches_no_class: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1}
  generator_line_revenue: 320
  mainland_supply_revenue: 160
expect:
  class_cost: {extra_high: 350, high: 280, low: 490}
  unallocated_cost: 0
---
# Revenue is 10 × 20 + 2 × 400 = 1,000, against a cost of 1,001.
title: On the other reading rates that miss the cost are refused
tariff: wheeling-rate-ordinance
calculate: revenue_gap
readings: {revenue_gap_is_reported: other}
facts:
  stated_class_costs:
    - {voltage: extra_high, cost_type: fixed, amount: 0}
    - {voltage: extra_high, cost_type: variable, amount: 0}
    - {voltage: extra_high, cost_type: customer, amount: 0}
    - {voltage: high, cost_type: fixed, amount: 0}
    - {voltage: high, cost_type: variable, amount: 0}
    - {voltage: high, cost_type: customer, amount: 0}
    - {voltage: low, cost_type: fixed, amount: 1001}
    - {voltage: low, cost_type: variable, amount: 0}
    - {voltage: low, cost_type: customer, amount: 0}
  rates:
    - {name: 電灯, voltage: low, basic_rate: 10, total_contract_power: 20, energy_rate: 2, energy: 400}
refused: rates
---
# 10 × 1.1 + 2 = 13, in place of 14.04.
title: On the other reading Article 26's price bears no tax
tariff: wheeling-rate-ordinance
readings: {tax_on_every_price: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  consumption_tax_rate: 8
  stated_beta: 2
  published_index:
    - {start: 2016-07-14 00:00, average_price: 10, alpha: 1.1}
expect:
  imbalance_price: {2016-07-14 00:00: 13}
---
# (6 × 300 + 10 × 100) ÷ 400 = 7. The system price would give 8.5.
title: On the other reading the day-ahead price is the area price
tariff: wheeling-rate-ordinance
readings: {spot_price_is_the_system_price: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  area: kyushu
  index_source: derived
  spot_prices:
    - {start: 2016-07-14 00:00, system: 8, kyushu: 6, volume: 300}
  intraday_prices:
    - {start: 2016-07-14 00:00, price: 10, volume: 100}
expect:
  market_price: {2016-07-14 00:00: 7}
---
# Each side is 90 kWh, and 20% is 18. From the top that is reached at 9 and 14, and from the bottom at 4 and 7.
# With the imbalances the limits would be 13 and 3.
title: On the other reading the limits leave the imbalances out
tariff: wheeling-rate-ordinance
readings: {imbalances_join_the_keenest_bids: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 12, volume: 10}
    - {start: 2016-07-14 00:00, side: buy, price: 9, volume: 60}
    - {start: 2016-07-14 00:00, side: buy, price: 4, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 2, volume: 10}
    - {start: 2016-07-14 00:00, side: sell, price: 7, volume: 60}
    - {start: 2016-07-14 00:00, side: sell, price: 14, volume: 20}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: tokyo, shortage: 10, surplus: 10}
expect:
  upper_price: {2016-07-14 00:00: 11.5}
  lower_price: {2016-07-14 00:00: 5.5}
---
# Supply and demand are both 50 kWh at any price from 7 to 12.
title: On the other reading the market clears at the top of a vertical step
tariff: wheeling-rate-ordinance
readings: {clears_at_the_lowest_covering_price: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 12, volume: 50}
    - {start: 2016-07-14 00:00, side: buy, price: 4, volume: 50}
    - {start: 2016-07-14 00:00, side: sell, price: 7, volume: 50}
    - {start: 2016-07-14 00:00, side: sell, price: 14, volume: 50}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: tokyo, shortage: 0, surplus: 0}
expect:
  clearing_price: {2016-07-14 00:00: 12}
---
# Development follows research, 10 : 30. So the tax of 80 goes 310 : 90, not 300 : 60.
title: On the other reading development is shared before income tax too
tariff: wheeling-rate-ordinance
readings: {own_costs_before_overhead: other}
facts:
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: transmission, amount: 290}
    - {item: rent, department: sales, amount: 30}
    - {item: research, department: transmission, amount: 10}
    - {item: research, department: sales, amount: 30}
    - {item: development, department: general, amount: 40}
    - {item: income_tax, department: general, amount: 80}
expect:
  department_item_cost: {transmission: {income_tax: 62}, sales: {income_tax: 18}}
