# Small made-up figures. The expected values are model-derived, by the arithmetic in the comments.
title: A cost period may run for whole years from 1 October
tariff: wheeling-rate-ordinance
facts:
  cost_period: {from: 2016-10-01, to: 2018-09-30}
expect: {cost_period_years: 2}
---
title: A cost period of a year and a half is refused
tariff: wheeling-rate-ordinance
calculate: cost_period_years
facts:
  cost_period: {from: 2016-04-01, to: 2017-09-30}
refused: cost_period
---
title: The return is not entered among the costs
tariff: wheeling-rate-ordinance
calculate: operating_cost
facts:
  costs:
    - {item: capital_return, amount: 100}
refused: costs
---
title: Only assets under construction have deductions
tariff: wheeling-rate-ordinance
calculate: rate_base
facts:
  assets:
    - {asset: fixed_assets, amount: 100, deductions: 10}
  stated_operating_capital: 0
refused: assets
---
# (1,000 + 200) × 1.5/12, where the reading used gives (1,000 − 200) × 1.5/12
title: On the other reading, revenue is added back to operating capital
tariff: wheeling-rate-ordinance
readings: {revenue_lowers_operating_capital: other}
facts:
  costs:
    - {item: salaries, amount: 1000}
  sundry_revenue: 200
expect: {operating_capital: 150}
---
title: Debts of zero have no weighted premium
tariff: wheeling-rate-ordinance
calculate: debt_rate
facts:
  recent_bond_yield: 1
  utility_debts:
    - {utility: A, debt: 0, interest_rate: 2, period_bond_yield: 1}
refused: utility_debts
---
title: General fuel cost has no driver in Table 2
tariff: wheeling-rate-ordinance
calculate: department_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: fuel_cost, department: general, amount: 100}
refused: costs
---
title: A filed driver shares an item that Table 2 leaves out
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: fuel_cost, department: general, amount: 100}
  filed_drivers:
    - {department: general, item: fuel_cost, driver: burn}
  drivers:
    - {department: general, driver: burn, target: thermal, weight: 3}
    - {department: general, driver: burn, target: renewable, weight: 1}
expect:
  department_cost: {hydro: 0, thermal: 75, renewable: 25}
---
title: A needed driver with no rows is refused
tariff: wheeling-rate-ordinance
calculate: department_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: salaries, department: general, amount: 100}
  drivers:
    - {department: general, driver: floor_area, target: sales, weight: 1}
refused: drivers
---
title: General insurance cannot follow direct charges when there are none
tariff: wheeling-rate-ordinance
calculate: department_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: insurance, department: general, amount: 100}
refused: costs
---
title: Development cannot follow research when there is none
tariff: wheeling-rate-ordinance
calculate: department_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: development, department: general, amount: 100}
refused: costs
---
title: Development in sales cannot follow research when there is none
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: development, department: sales, amount: 100}
refused: costs
---
title: Bad debts in sales must be charged to a service
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: bad_debts, department: sales, amount: 100}
refused: costs
---
title: A service must be one of its department
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: repairs, department: substation, service: dispatch, amount: 100}
refused: costs
---
title: A service must be one of its department, even for total cost
tariff: wheeling-rate-ordinance
calculate: operating_cost
facts:
  costs:
    - {item: repairs, department: substation, service: dispatch, amount: 100}
refused: costs
---
title: A driver cannot send a cost to the service of another department
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: salaries, department: sales, amount: 100}
  drivers:
    - {department: sales, driver: headcount, target: dispatch, weight: 1}
    - {department: sales, driver: headcount, target: island, weight: 1}
refused: drivers
---
title: Smoke treatment belongs to generation alone
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: repairs, department: transmission, environmental: true, amount: 100}
refused: costs
---
title: Water rights are never smoke treatment
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: water_rights, department: hydro, service: island, environmental: true, amount: 100}
refused: costs
---
title: Power bought does not go to transmission
tariff: wheeling-rate-ordinance
calculate: service_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: rent, department: transmission, amount: 100}
  trades:
    - {item: other_power_purchase, service: transmission, amount: 10}
refused: trades
---
# Income tax goes 300 : 100, since the insurance is marked as overhead and bond issue always is.
title: Overhead charged directly counts for its own item but not among own costs
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: rent, department: transmission, amount: 300}
    - {item: rent, department: sales, amount: 100}
    - {item: insurance, department: sales, overhead: true, amount: 50}
    - {item: bond_issue, department: sales, amount: 70}
    - {item: insurance, department: general, amount: 20}
    - {item: income_tax, department: general, amount: 40}
expect:
  department_item_cost:
    transmission: {income_tax: 30}
    sales: {income_tax: 10, insurance: 70}
---
# Research is 40 + 20 in dispatch and 40 in customer service.
title: Development in sales follows research after its own sharing
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: research, department: sales, service: dispatch, amount: 40}
    - {item: research, department: sales, amount: 60}
    - {item: development, department: sales, amount: 10}
  drivers:
    - {department: sales, driver: headcount, target: dispatch, weight: 1}
    - {department: sales, driver: headcount, target: customer, weight: 2}
expect:
  service_item_cost:
    dispatch: {research: 60, development: 6}
    customer: {research: 40, development: 4}
---
title: Smoke treatment stays variable when it is shared by a filed driver
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: rent, department: thermal, environmental: true, amount: 100}
    - {item: rent, department: thermal, amount: 20}
  filed_drivers:
    - {department: thermal, item: rent, driver: output}
  drivers:
    - {department: thermal, driver: output, target: island, weight: 1}
    - {department: thermal, driver: output, target: ancillary, weight: 3}
expect:
  fixed_cost: {island: 5, ancillary: 15}
  variable_cost: {island: 25, ancillary: 75}
---
title: A key that names no service is for all of them, and a service's own row beats it
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: repairs, department: transmission, amount: 100}
    - {item: repairs, department: sales, service: dispatch, amount: 100}
  type_keys:
    - {item: repairs, fixed_weight: 3, variable_weight: 1}
    - {item: repairs, service: dispatch, fixed_weight: 1, variable_weight: 1}
expect:
  fixed_cost: {transmission: 75, dispatch: 50}
---
title: A file of keys may leave the service column out
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: repairs, department: transmission, amount: 100}
  type_keys: {file: data/keys-for-all-services.csv}
expect:
  fixed_cost: {transmission: 75}
---
title: A key with no service repeats the key for all
tariff: wheeling-rate-ordinance
calculate: fixed_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: repairs, department: transmission, amount: 100}
  type_keys:
    - {item: repairs, fixed_weight: 3, variable_weight: 1}
    - {item: repairs, service: all, fixed_weight: 1, variable_weight: 1}
refused: type_keys
---
title: Meter reading outside customer service needs a key
tariff: wheeling-rate-ordinance
calculate: fixed_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: meter_reading, department: sales, service: dispatch, amount: 100}
refused: type_keys
---
# The premium is 160,000 × 2% × 50% = 1,600, all variable. Fixed cost goes 5 : 4 : 7 and variable cost 2 : 1 : 1.
# No cost needs the contracts or the contract power, so they are not asked for.
title: The variable part of the additional return follows fixed cost
tariff: wheeling-rate-ordinance
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets:
    - {asset: fixed_assets, amount: 160000, department: thermal, service: ancillary, environmental: true,
       interconnection: true}
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
expect:
  three_class_share: {extra_high: 31.25, high: 25, low: 43.75}
  class_additional_return: {extra_high: 500, high: 400, low: 700}
---
title: On the other reading it follows variable cost
tariff: wheeling-rate-ordinance
readings: {variable_return_follows_fixed: other}
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets:
    - {asset: fixed_assets, amount: 160000, department: thermal, service: ancillary, environmental: true,
       interconnection: true}
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
expect:
  class_additional_return: {extra_high: 800, high: 400, low: 400}
---
# 128 × 1,600 / (1,600 − 320) = 160 is shared out, so 320 + 50 − 32 reaches no class.
title: Revenue from generators' lines makes Article 21 share out more than there is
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
  generator_line_revenue: 320
  mainland_supply_revenue: 50
  sundry_revenue: 128
expect:
  class_other_revenue: {extra_high: 50, high: 40, low: 70}
  total_cost: 1102
  allocated_cost: 1440
  unallocated_cost: -338
---
title: On the other reading Article 21 shares out exactly what there is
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
  generator_line_revenue: 320
  mainland_supply_revenue: 50
  sundry_revenue: 128
expect: {allocated_cost: 1472, unallocated_cost: -370}
---
title: A stated class cost replaces only its own class and type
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
  stated_class_costs:
    - {voltage: low, cost_type: fixed, amount: 650}
expect:
  class_cost: {extra_high: 500, high: 400, low: 650}
  unallocated_cost: 50
---
title: Every class needs a row of demand
tariff: wheeling-rate-ordinance
calculate: three_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
refused: demand
---
title: A ratio of nothing is refused
tariff: wheeling-rate-ordinance
calculate: three_class_share
facts:
  demand:
    - {voltage: extra_high, max_demand: 0, summer_peak: 1, winter_peak: 1, sent_energy: 2, energy: 2}
    - {voltage: high, max_demand: 0, summer_peak: 1, winter_peak: 1, sent_energy: 1, energy: 1}
    - {voltage: low, max_demand: 0, summer_peak: 2, winter_peak: 2, sent_energy: 1, energy: 1}
refused: demand
---
title: A standard rate with no energy charge has no energy-only rate
tariff: wheeling-rate-ordinance
calculate: energy_only_rate
facts:
  rates:
    - {name: flat, voltage: low, basic_rate: 610}
refused: rates
---
title: A half-hour with no intraday trade takes the system price
tariff: wheeling-rate-ordinance
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices: {file: data/ordinance-day-spot.csv}
  intraday_prices:
    - {start: 2016-07-14 00:00, volume: 0}
expect:
  market_price: {2016-07-14 00:00: 8.11}
---
# With the shortage each side is 20, 60 and 20 kWh.
title: A bid that reaches exactly 20% sets the limit
tariff: wheeling-rate-ordinance
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices: {file: data/ordinance-day-spot.csv}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 12, volume: 10}
    - {start: 2016-07-14 00:00, side: buy, price: 9, volume: 60}
    - {start: 2016-07-14 00:00, side: buy, price: 4, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 2, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 7, volume: 60}
    - {start: 2016-07-14 00:00, side: sell, price: 14, volume: 20}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: tokyo, shortage: 10, surplus: 0}
expect:
  clearing_price: {2016-07-14 00:00: 7}
  upper_price: {2016-07-14 00:00: 13}
  lower_price: {2016-07-14 00:00: 3}
---
title: On the other reading the next bid sets it
tariff: wheeling-rate-ordinance
readings: {limit_is_the_bid_that_reaches_the_share: other}
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices: {file: data/ordinance-day-spot.csv}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 12, volume: 10}
    - {start: 2016-07-14 00:00, side: buy, price: 9, volume: 60}
    - {start: 2016-07-14 00:00, side: buy, price: 4, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 2, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 7, volume: 60}
    - {start: 2016-07-14 00:00, side: sell, price: 14, volume: 20}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: tokyo, shortage: 10, surplus: 0}
expect:
  upper_price: {2016-07-14 00:00: 8}
  lower_price: {2016-07-14 00:00: 8}
---
title: A half-hour with no row of the areas' imbalances is refused
tariff: wheeling-rate-ordinance
calculate: alpha
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices: {file: data/ordinance-day-spot.csv}
  bids: {file: data/ordinance-day-bids.csv}
  area_imbalances:
    - {start: 2016-07-14 00:00, area: tokyo, shortage: 10, surplus: 0}
refused: area_imbalances
---
title: A half-hour with no bids is refused
tariff: wheeling-rate-ordinance
calculate: alpha
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices: {file: data/ordinance-day-spot.csv}
  bids:
    - {start: 2016-07-14 00:00, side: buy, price: 12, volume: 10}
    - {start: 2016-07-14 00:00, side: buy, price: 9, volume: 60}
    - {start: 2016-07-14 00:00, side: buy, price: 4, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 2, volume: 20}
    - {start: 2016-07-14 00:00, side: sell, price: 7, volume: 60}
    - {start: 2016-07-14 00:00, side: sell, price: 14, volume: 20}
  area_imbalances: {file: data/ordinance-day-area-imbalances.csv}
refused: bids
---
title: An island half-hour in balance shows the supply price
tariff: wheeling-rate-ordinance
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  period: {from: 2016-07-14, to: 2016-07-14}
  on_island: true
  imbalance:
    - {start: 2016-07-14 00:00, energy: 0}
  costs:
    - {item: fuel_cost, department: thermal, service: island, amount: 5000}
  island_balancing_cost: 1000
  island_energy: 100
expect:
  imbalance_price_before_tax: {2016-07-14 00:00: 40}
---
title: A fuel price of exactly one and a half times the base is passed on whole
tariff: wheeling-rate-ordinance
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 4000}
  base_month: 2015-03
  adjustment_month: 2015-07
  fuel_imports:
    - {month: 2015-01, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-02, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-03, fuel: oil, quantity: 2, amount: 120000}
    - {month: 2015-04, fuel: oil, quantity: 1, amount: 120000}
  stated_island_base_unit_price: 0.002
expect: {base_fuel_price: 45000, actual_fuel_price: 67500, island_fuel_adjustment: 0.045}
---
title: On the other reading the months count equally
tariff: wheeling-rate-ordinance
readings: {import_price_is_weighted: other}
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 4000}
  base_month: 2015-03
  adjustment_month: 2015-07
  fuel_imports:
    - {month: 2015-01, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-02, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-03, fuel: oil, quantity: 2, amount: 120000}
    - {month: 2015-04, fuel: oil, quantity: 1, amount: 120000}
expect: {base_fuel_price: 40000, actual_fuel_price: 70000}
---
title: On the other reading 100 litres are spread over the islands' energy
tariff: wheeling-rate-ordinance
readings: {fuel_spread_over_the_whole_area: other}
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 4000}
  island_energy: 400
expect: {island_base_unit_price: 0.25}
---
title: A month missing from the trade statistics is refused
tariff: wheeling-rate-ordinance
calculate: actual_fuel_price
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 4000}
  base_month: 2015-03
  adjustment_month: 2015-08
  fuel_imports:
    - {month: 2015-01, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-02, fuel: oil, quantity: 1, amount: 30000}
    - {month: 2015-03, fuel: oil, quantity: 2, amount: 120000}
    - {month: 2015-04, fuel: oil, quantity: 1, amount: 120000}
refused: fuel_imports
---
title: Island fuels need a row for oil
tariff: wheeling-rate-ordinance
calculate: conversion_factor
facts:
  island_fuels:
    - {fuel: coal, heat_value: 25, heat: 4000}
refused: island_fuels
---
title: The service of an asset must be one of its department
tariff: wheeling-rate-ordinance
calculate: rate_base
facts:
  assets:
    - {asset: fixed_assets, amount: 100, service: island}
  stated_operating_capital: 0
refused: assets
---
title: Only generation has smoke treatment facilities
tariff: wheeling-rate-ordinance
calculate: rate_base
facts:
  assets:
    - {asset: fixed_assets, amount: 100, environmental: true}
  stated_operating_capital: 0
refused: assets
---
title: General overhead is never smoke treatment
tariff: wheeling-rate-ordinance
calculate: operating_cost
facts:
  costs:
    - {item: rent, amount: 100, environmental: true}
refused: costs
---
title: Power sold does not go to transmission, even for total cost
tariff: wheeling-rate-ordinance
calculate: deducted_revenue
facts:
  trades:
    - {item: zone_power_sale, service: transmission, amount: 10}
refused: trades
---
title: Filed customer weights of zero are refused
tariff: wheeling-rate-ordinance
calculate: own_cost
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs:
    - {item: rent, department: sales, service: customer, amount: 100}
  filed_customer_weights:
    - {voltage: low, weight: 0}
refused: filed_customer_weights
---
title: A filed key of zero for other revenue is refused
tariff: wheeling-rate-ordinance
calculate: class_other_revenue
facts:
  sundry_revenue: 100
  other_revenue_keys:
    - {voltage: low, cost_type: fixed, weight: 0}
refused: other_revenue_keys
---
title: A class that buys no energy has no unit price
tariff: wheeling-rate-ordinance
calculate: average_unit_price
facts:
  assets: []
  stated_operating_capital: 0
  stated_return_rate: 2
  costs: []
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  demand:
    - {voltage: extra_high, energy: 0}
    - {voltage: high, energy: 0}
    - {voltage: low, energy: 0}
refused: demand
---
title: Fuels with no heat have no conversion factor
tariff: wheeling-rate-ordinance
calculate: conversion_factor
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 0}
refused: island_fuels
---
title: Three months without imports have no price
tariff: wheeling-rate-ordinance
calculate: base_fuel_price
facts:
  island_fuels:
    - {fuel: oil, heat_value: 40, heat: 1}
  base_month: 2015-03
  fuel_imports:
    - {month: 2015-01, fuel: oil, quantity: 0, amount: 0}
    - {month: 2015-02, fuel: oil, quantity: 0, amount: 0}
    - {month: 2015-03, fuel: oil, quantity: 0, amount: 0}
refused: fuel_imports
---
title: Without an excess the efficiency ratio needs no cost gap
tariff: wheeling-rate-ordinance
facts:
  refund_balance: 500
expect:
  efficiency_ratio: 0
---
title: With an excess the cost gap must be given
tariff: wheeling-rate-ordinance
calculate: efficiency_ratio
facts:
  excess_over_threshold: 500
refused: cumulative_cost_gap
---
title: General sales cost cannot be shared when there is no other cost
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs:
    - {item: rent, department: sales, service: general_sales, amount: 1600}
refused: costs
---
title: A change levy cannot follow variable cost when there is none
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  change_levy_revenue: 10
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1}
refused: costs
---
title: The additional return cannot follow fixed cost when there is none
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets:
    - {asset: fixed_assets, amount: 160000, department: thermal, service: ancillary, environmental: true,
       interconnection: true}
  costs: []
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1}
refused: costs
---
title: A refund cannot follow a return of zero
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  chosen_refund: 10
  costs:
    - {item: rent, department: transmission, amount: 1600}
  demand:
    - {voltage: extra_high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 2}
    - {voltage: high, max_demand: 1, summer_peak: 1, winter_peak: 1, sent_energy: 1}
    - {voltage: low, max_demand: 2, summer_peak: 2, winter_peak: 2, sent_energy: 1}
refused: assets
---
title: Other revenue cannot follow costs of zero
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs: []
  deposit_interest: 10
refused: costs
---
title: Enterprise tax cannot follow costs of zero
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2016-04-01, to: 2017-03-31}
  stated_operating_capital: 0
  stated_return_rate: 2
  assets: []
  costs: []
  enterprise_tax: 10
refused: costs
---
title: A system price of zero gives no α
tariff: wheeling-rate-ordinance
calculate: alpha
facts:
  period: {from: 2016-07-14, to: 2016-07-14}
  index_source: derived
  spot_prices:
    - {start: 2016-07-14 00:00, system: 0}
  bids: []
  area_imbalances: []
refused: spot_prices
