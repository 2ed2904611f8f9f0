# The expected values are model-derived.
# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Plant p makes 600 kWh for group g. The imbalance price is 10 円/kWh and the Article 29 price 30 円/kWh, before tax.
title: An ordered half-hour that starts at ten past is refused, not passed over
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
  dispatch_slots: [2023-09-01 02:00, 2023-09-01 02:10]
refused: dispatch_slots
---
title: In a feed-in group the exchange's price displaces a plant's contract price
tariff: chubu-pg-wheeling
calculate: generation_dispatch_charge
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
    - {start: 2023-09-01 12:00, plant: p, kind: contract, planned: 700, price: 7}
expect:
  generation_dispatch_charge: 3300
---
title: On the other reading the contract price stands in a feed-in group
tariff: chubu-pg-wheeling
calculate: generation_dispatch_charge
readings: {feed_in_price_displaces_contract: other}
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
    - {start: 2023-09-01 12:00, plant: p, kind: contract, planned: 700, price: 7}
expect:
  generation_dispatch_charge: 700
---
title: A saved cost with a minus sign is refused, not added
tariff: chubu-pg-wheeling
calculate: n1_payment
facts:
  n1_events:
    - {event: gas, scheme: standard, procurement_cost: 1000, restart_cost: 10, saved_cost: -300}
refused: n1_events
---
title: With a dispatch order beside N-1, the rest of the group's shortfall is dispatch energy too
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h, balancing: true}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: n1, planned: 602}
    - {start: 2023-09-01 12:00, plant: p, kind: dispatch}
    - {start: 2023-09-01 13:00, plant: q, kind: contract}
    - {start: 2023-09-02 12:00, plant: p, kind: n1}
expect:
  generation_dispatch_energy: 5
  generation_shortfall_energy: 235
  generation_settlement: 2640
---
# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Groups g and h make 610.5 and 400 kWh against plans of 615 and 410. The price is 10 円/kWh before tax.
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
