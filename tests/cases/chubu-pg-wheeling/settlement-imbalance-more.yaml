# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Groups g and h make 610.5 and 400 kWh against plans of 615 and 410. The price is 10 円/kWh before tax.
title: Each half-hour settles as shortfall, dispatch or surplus, and its powers are twice its energies
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  load_adjustments:
    - {start: 2023-09-01 01:00, point: a, energy: 481}
    - {start: 2023-09-01 02:00, point: a, energy: 481}
    - {start: 2023-09-01 03:00, point: b, energy: -195}
  dispatch_slots: [2023-09-01 02:00, 2023-09-01 03:00]
expect:
  demand_settlement: 8800
  demand_slot_settlement: {2023-09-01 00:00: 0, 2023-09-01 01:00: 5500, 2023-09-01 02:00: 5500, 2023-09-01 03:00: -2200}
  target_power: {2023-09-01 01:00: 5000}
  planned_target_power: {2023-09-01 01:00: 4000}
  connection_received_energy: {2023-09-01 01:00: 2000}
  connection_received_power: {2023-09-01 01:00: 4000}
---
title: A price with tax keeps its fractions of a sen
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  consumption_tax_rate: 8.05
  load_adjustments:
    - {start: 2023-09-01 01:00, point: a, energy: 481}
expect:
  demand_settlement: 5402
---
title: On the other reading the price with tax is rounded to 1 sen
tariff: chubu-pg-wheeling
calculate: demand_settlement
readings: {imbalance_price_unrounded: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  consumption_tax_rate: 8.05
  load_adjustments:
    - {start: 2023-09-01 01:00, point: a, energy: 481}
expect:
  demand_settlement: 5405
---
title: A reduction past its plan leaves the retailer its metered energy, and plans outside the period are ignored
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: capped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 1200, planned: 100}
    - {start: 2023-08-31 10:00, baseline: x, baseline_energy: 500, planned: 100}
expect:
  demand_settlement: 0
  dr_settlement: 0
  target_energy: {2023-09-01 10:00: 2000}
---
title: As scanned, the plan is taken off a reduction that passed it
tariff: chubu-pg-wheeling
calculate: demand_settlement
readings: {capped_target_below_plan: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: capped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 1200, planned: 100}
    - {start: 2023-08-31 10:00, baseline: x, baseline_energy: 500, planned: 100}
expect:
  demand_settlement: -1100
  target_energy: {2023-09-01 10:00: 1900}
---
title: One baseline's surplus does not cancel another's shortfall, and a plan of zero has neither
tariff: chubu-pg-wheeling
calculate: dr_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high, baseline: y}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: uncapped}
    - {baseline: y, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 1200, planned: 100}
    - {start: 2023-09-01 10:00, baseline: y, baseline_energy: 1040, planned: 100}
    - {start: 2023-09-01 11:00, baseline: x, baseline_energy: 1200, planned: 0}
expect:
  dr_shortfall_charge: 660
  dr_surplus_payment: 1100
  dr_slot_settlement: {2023-09-01 10:00: -440, 2023-09-01 11:00: 0}
  dr_power:
    2023-09-01 10:00: {x: 400, y: 80}
    2023-09-01 11:00: {x: 0}
  planned_dr_power:
    2023-09-01 10:00: {x: 200}
---
title: On the other reading baselines are netted
tariff: chubu-pg-wheeling
calculate: dr_settlement
readings: {baselines_not_netted: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high, baseline: y}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: uncapped}
    - {baseline: y, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 1200, planned: 100}
    - {start: 2023-09-01 10:00, baseline: y, baseline_energy: 1040, planned: 100}
    - {start: 2023-09-01 11:00, baseline: x, baseline_energy: 1200, planned: 0}
expect:
  dr_shortfall_charge: 0
  dr_surplus_payment: 440
---
title: No reduction against a negative deemed plan is a surplus, and the retailer keeps the notified plan
tariff: chubu-pg-wheeling
calculate: dr_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high, baseline: y}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: uncapped}
    - {baseline: y, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 900, planned: 100}
  dr_trades:
    - {start: 2023-09-01 10:00, side: buy, market: bilateral, counterparty: r, planned: 150, matched: 150}
    - {start: 2023-09-01 10:00, side: sell, market: exchange, counterparty: jepx, planned: 150}
expect:
  dr_shortfall_energy: 0
  dr_surplus_energy: 50
  target_energy: {2023-09-01 10:00: 1800}
---
title: A planned reduction with no trade is refused
tariff: chubu-pg-wheeling
calculate: dr_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high, baseline: y}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: uncapped}
    - {baseline: y, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 900, planned: 100}
  dr_trades:
    - {start: 2023-09-01 00:00, side: sell, market: exchange, counterparty: jepx, planned: 100, matched: 100}
refused: dr_trades
---
title: A demand plan with no trade is refused
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  demand_trades:
    - {start: 2023-09-01 00:00, side: sell, market: exchange, counterparty: jepx, planned: 100, matched: 100}
refused: demand_trades
---
title: A baseline with no supply point is refused
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  baselines:
    - {baseline: x, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 900, planned: 100}
refused: demand_points
---
title: A metered point that the group does not list is refused
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
refused: demand_meter
---
title: A dispatch order to a split plant covers both its groups
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: dispatch}
expect:
  generation_shortfall_energy: 705
  generation_dispatch_energy: 15
  generation_settlement: 7920
  generation_slot_settlement:
    2023-09-01 12:00: {g: 55, h: 110}
  plant_received_power:
    2023-09-01 12:00: {p: 2000, q: 21}
  planned_received_power:
    2023-09-01 12:00: {g: 1230}
---
title: On the other reading a group's energy is rounded before its gap is found
tariff: chubu-pg-wheeling
calculate: generation_settlement
readings: {generation_gap_rounded: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
expect:
  generation_shortfall_energy: 672
  generation_surplus_energy: 0
---
title: N-1 supply to a feed-in group is at the feed-in price, and what is added back can make a surplus
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g, fit_source: grid_wholesale, grid_forecast: true}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  fit_prices: {file: data/settlement-flat-fit-prices.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: n1, planned: 700}
expect:
  generation_shortfall_charge: 13035
  generation_dispatch_charge: 3300
  generation_surplus_payment: 3168
  generation_slot_settlement:
    2023-09-01 12:00: {g: 132}
---
title: On the other reading the feed-in price takes no tax
tariff: chubu-pg-wheeling
calculate: generation_settlement
readings: {feed_in_prices_take_tax: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g, fit_source: grid_wholesale, grid_forecast: true}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  fit_prices: {file: data/settlement-flat-fit-prices.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: n1, planned: 700}
expect:
  generation_dispatch_charge: 3000
---
title: On the other reading a self-planned group is charged the risk amount
tariff: chubu-pg-wheeling
calculate: generation_settlement
readings: {self_planned_risk_is_paid: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g, fit_source: grid_wholesale}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  fit_risk_rates: {file: data/settlement-flat-risk-rates.csv}
expect:
  generation_settlement: 10850
---
title: Any order on a faulty balancing source is a dispatch order
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g, balancing: true}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  plant_faults:
    - {start: 2023-09-01 12:00, group: g, agreed_energy: 500}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: contract, planned: 700, price: 1}
expect:
  generation_dispatch_energy: 125
  generation_dispatch_charge: 1375
---
title: A plant cannot be under N-1 and a price contract at once
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: n1, planned: 700}
    - {start: 2023-09-01 12:00, plant: p, kind: contract, planned: 700, price: 1}
refused: plant_orders
---
title: A generation plan with no trade is refused
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  generation_trades:
    - {start: 2023-09-01 00:00, side: sell, market: exchange, counterparty: jepx, planned: 100, matched: 100}
refused: generation_trades
---
title: A deemed plan cannot be shared among plans that are all zero
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-zero-plan.csv}
  generation_trades:
    - {start: 2023-09-01 00:00, side: sell, market: exchange, counterparty: jepx, planned: 100, matched: 100}
refused: generation_plan
---
title: A biomass ratio needs a group for the rest
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high, biomass_ratio: 30}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
refused: plants
---
title: The choice of the grid's forecast holds for a year
tariff: chubu-pg-wheeling
calculate: earliest_grid_forecast_change
facts:
  grid_forecast_changed_on: 2023-06-01
expect:
  earliest_grid_forecast_change: 2024-06-01
