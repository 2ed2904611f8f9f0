# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Plant p makes 600 kWh for group g. The imbalance price is 10 円/kWh and the Article 29 price 30 円/kWh, before tax.
title: A point that belongs to a baseline needs no baselines table in a month with no reductions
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
expect:
  demand_settlement: 0
  dr_settlement: 0
  target_energy: {2023-09-01 10:00: 2000}
---
title: A point whose baseline has no plan counts as metered beside one that reduces
tariff: chubu-pg-wheeling
calculate: demand_settlement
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
    - {baseline: y, method: capped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 1200, planned: 100}
expect:
  target_energy: {2023-09-01 10:00: 2100}
  demand_settlement: 1100
---
title: A demand plan is in whole kWh, notified or deemed
tariff: chubu-pg-wheeling
calculate: planned_target_energy
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  demand_plan: {file: data/settlement-flat-fractional-plan.csv}
  demand_trades:
    - {start: 2023-09-01 00:00, side: buy, market: exchange, counterparty: jepx, planned: 10.5, matched: 10.5}
    - {start: 2023-09-01 00:30, side: buy, market: exchange, counterparty: jepx, planned: 10.5, matched: 7.4}
expect:
  planned_target_energy: {2023-09-01 00:00: 11, 2023-09-01 00:30: 7}
---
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
title: A credit event leaves alone a charge that was paid before it
tariff: chubu-pg-wheeling
calculate: due_date
facts:
  credit_event_on: 2023-10-18
  invoices:
    - {invoice: day_before, kind: scheduled, calculated_on: 2023-10-02, paid_on: 2023-10-17}
    - {invoice: same_day, kind: scheduled, calculated_on: 2023-10-02, paid_on: 2023-10-18}
    - {invoice: unpaid, kind: scheduled, calculated_on: 2023-10-02}
expect:
  due_date: {day_before: 2023-11-01, same_day: 2023-10-18, unpaid: 2023-10-18}
---
title: The deadline for a change of retailer needs no service
tariff: chubu-pg-wheeling
calculate: switch_start_request_deadline
facts:
  switch_date: 2023-06-22
  interval_meter: false
expect:
  switch_start_request_deadline: 2023-06-08
---
title: A study received before the earlier one was answered is no repeat, and pays
tariff: chubu-pg-wheeling
calculate: study_fee
facts:
  connection_studies:
    - {study: before, received_on: 2023-07-04, paid_answer_on: 2023-07-05}
    - {study: same_day, received_on: 2023-07-05, paid_answer_on: 2023-07-05}
expect:
  study_fee: 220000
---
title: A point that used none of its loads has no energy
tariff: chubu-pg-wheeling
calculate: agreed_energy_total
facts:
  estimates:
    - {point: idle, method: load_hours, days: 10}
expect:
  agreed_energy_total: 0
---
title: A high-voltage line has no extra-high-voltage cost
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 6000
  line_sections:
    - {section: span, route: overhead, length: 1002}
expect:
  supply_works_charge: 6820
  extra_high_line_cost: 0
---
title: A saved cost with a minus sign is refused, not added
tariff: chubu-pg-wheeling
calculate: n1_payment
facts:
  n1_events:
    - {event: gas, scheme: standard, procurement_cost: 1000, restart_cost: 10, saved_cost: -300}
refused: n1_events
---
title: A generator's salvage with a minus sign is refused, not added
tariff: chubu-pg-wheeling
calculate: early_exit_settlement
facts:
  generator_exit: true
  raised_on: 2023-09-01
  exit_on: 2024-06-30
  size_raised_to: 100
  removal_cost: 5000
  removal_salvage: -1000
refused: removal_salvage
---
title: Salvage of temporary works with a minus sign is refused, not added
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
facts:
  connection_voltage: 70000
  temporary_works:
    - {item: line, kind: other, material: 7000, labour: 900, removal: 300, salvage: -1400}
refused: temporary_works
---
title: A deposit above the contribution leaves a negative balance
tariff: chubu-pg-wheeling
calculate: generator_works_payable
facts:
  connection_deposit: 500000
  works:
    - {item: spur, purpose: standard, kind: material, amount: 300000}
expect:
  generator_works_payable: -200000
---
title: A misspelt baseline is refused, not counted as a site that saved everything
tariff: chubu-pg-wheeling
calculate: dr_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, baseline: x}
    - {point: b, voltage: extra_high, baseline: X}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  baselines:
    - {baseline: x, method: uncapped}
  dr_plans:
    - {start: 2023-09-01 10:00, baseline: x, baseline_energy: 2100, planned: 100}
refused: baselines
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
title: Feed-in groups alone need no imbalance prices, and a biomass share is rounded
tariff: chubu-pg-wheeling
calculate: generation_settlement
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  generation_groups:
    - {group: g, fit_source: own_contract, grid_forecast: true, forecast_error_rate: 0.2}
    - {group: h, fit_source: grid_wholesale, grid_forecast: true}
  plants:
    - {plant: p, group: g, voltage: high, second_group: h, biomass_ratio: 60.55}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  fit_prices: {file: data/settlement-flat-fit-prices.csv}
  fit_risk_rates: {file: data/settlement-flat-risk-rates.csv}
expect:
  generation_surplus_payment: 2112
  generation_shortfall_charge: 25344
  imbalance_risk_fee: 2959
  forecast_error_fee: 5918
  generation_settlement: 32109
---
title: An estate with no point in service pays for its whole length, and a shared reserve line by its share
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 6000
  joint_points: 5
  housing_estate: true
  points_in_service: 0
  line_sections:
    - {section: street, route: overhead, length: 100}
    - {section: second, route: underground, length: 104.5, work: added, shared_by: 2, purpose: reserve}
expect:
  general_works_charge: 341000
  special_works_charge: 302500
---
title: A restrung spot network takes both its factors, and a dedicated line counts standby power
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  connection_voltage: 10000
  added_power: 3000.5
  added_standby_power: 1000.5
  spot_network_lines: 3
  line_sections:
    - {section: network, route: underground, length: 1000, work: restring, shared_by: 4}
    - {section: own, route: underground, length: 100, work: restring, purpose: dedicated}
expect:
  extra_high_line_cost: 1786400
  general_works_charge: 0
  supply_works_charge: 382927
---
title: An alteration alone needs no voltage
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  works:
    - {item: pole, purpose: change, kind: labour, amount: 1000}
expect:
  supply_works_charge: 1000
  overhead_excess_length: 0
  extra_high_line_cost: 0
---
title: A month from 31 January ends on 27 February
tariff: chubu-pg-wheeling
calculate: months_of_use
facts:
  use_period: {from: 2025-01-31, to: 2025-02-27}
expect:
  months_of_use: 1
---
title: Plants that earn nothing need no period, meter or trades
tariff: chubu-pg-wheeling
calculate: scheduled_total
facts:
  proximity_plants:
    - {plant: far, group: s, prefecture: 愛知県, municipality: 名古屋市, receiving_voltage: 6000}
  point_bills:
    - {point: a, date: 2023-10-05, amount: 2000}
expect:
  scheduled_total: 2000
  proximity_discount: 0
  discount_carried_forward: 0
