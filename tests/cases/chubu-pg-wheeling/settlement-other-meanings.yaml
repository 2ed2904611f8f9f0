# The other meanings of readings. Expected values are model-derived, from the document and not from the rules.
# "Used" in a comment is the figure under the meaning that is used.
title: A contractor's surplus under an order is not paid for
tariff: chubu-pg-wheeling
calculate: demand_settlement
readings: {ordered_shortfall_is_dispatch: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  dispatch_slots: [2023-09-01 12:00]
  load_adjustments:
    - {start: 2023-09-01 12:00, point: a, energy: -96.2}
    - {start: 2023-09-01 13:00, point: a, energy: -48.1}
expect:
  demand_surplus_payment: 550  # 48.1 ÷ 96.2% = 50 kWh at 13:00, × 11. Used: 100 kWh more at 12:00, 1,650
---
title: A generator's surplus under an order is not paid for
tariff: chubu-pg-wheeling
calculate: generation_settlement
readings: {ordered_shortfall_is_dispatch: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  generation_groups:
    - {group: g}
    - {group: h}
  plants:
    - {plant: p, group: g, voltage: high}
    - {plant: q, group: g, voltage: low}
  generation_meter: {file: data/settlement-flat-generation-meter.csv}
  generation_plan: {file: data/settlement-flat-generation-plan.csv}
  plant_orders:
    - {start: 2023-09-01 12:00, plant: p, kind: dispatch}
expect:
  generation_surplus_energy: 18612  # 1,000 + 10.5 − 615 → 396 kWh, × 47. Used: × 48
---
title: Target energy is rounded for each point
tariff: chubu-pg-wheeling
calculate: demand_settlement
readings: {settlement_meter_rounding: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high, loss_rate: 7}
    - {point: b, voltage: extra_high, loss_rate: 7}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
expect:
  target_energy: {2023-09-01 12:00: 2082}  # 962 ÷ 93% → 1,034 and 975 ÷ 93% → 1,048. Used: 2,082.8 → 2,083
  demand_shortfall_charge: 43296  # 82 × 48 × 11
---
title: With a plan of zero, use below an uncapped baseline is a surplus
tariff: chubu-pg-wheeling
calculate: dr_settlement
readings: {zero_plan_is_no_reduction: other}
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
    - {start: 2023-09-01 12:00, baseline: x, baseline_energy: 1100, planned: 0}
    - {start: 2023-09-01 12:00, baseline: y, baseline_energy: 1100, planned: 0}
expect:
  dr_surplus_payment: 1100  # (1,100 − 962 ÷ 96.2%) × 11, and nothing for the capped one. Used: 0
---
title: Adjusted load exactly at the baseline is short by its whole plan
tariff: chubu-pg-wheeling
calculate: dr_settlement
readings: {adjusted_load_meets_plan: other}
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
    - {start: 2023-09-01 12:00, baseline: x, baseline_energy: 1000, planned: 100}
    - {start: 2023-09-01 12:00, baseline: y, baseline_energy: 1050, planned: 100}
  load_adjustments:
    - {start: 2023-09-01 12:00, point: a, energy: 0}
    - {start: 2023-09-01 12:00, point: b, energy: 0}
expect:
  dr_shortfall_charge: 1100  # x uses 1,000 kWh, so 100 × 11; y is deemed to meet its plan. Used: 0
---
title: The deemed reduction enters target energy
tariff: chubu-pg-wheeling
calculate: demand_settlement
readings: {deemed_plan_shared_and_rounded: other}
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
    - {start: 2023-09-01 12:00, baseline: x, baseline_energy: 900, planned: 100}
  dr_trades:
    - {start: 2023-09-01 12:00, side: sell, market: exchange, counterparty: jepx, planned: 50, matched: 50}
expect:
  target_energy: {2023-09-01 12:00: 1750}  # 900 − (100 + 50) + 1,000. Used: 1,800
---
title: A plant above its plan under N-1 is deemed to have met it
tariff: chubu-pg-wheeling
calculate: generation_settlement
readings: {ordered_plant_stands_alone: other}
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
    - {start: 2023-09-01 12:00, plant: p, kind: n1, planned: 500}
expect:
  group_shortfall:
    2023-09-01 12:00: {g: 105}  # 615 − (500 + 10.5). Used: 615 − (600 + 10.5) → 5
---
title: Late interest is cut once over all the invoices
tariff: chubu-pg-wheeling
calculate: late_interest
readings: {interest_cut_by_invoice: other}
facts:
  invoices:
    - {invoice: a, kind: scheduled, calculated_on: 2023-07-03, amount: 11000, paid_on: 2023-08-03}
    - {invoice: b, kind: scheduled, calculated_on: 2023-07-03, amount: 11000, paid_on: 2023-08-03}
    - {invoice: c, kind: surplus, month: 2023-08, amount: 11000, paid_on: 2023-11-07}
    - {invoice: d, kind: surplus, month: 2023-08, amount: 11000, paid_on: 2023-11-07}
expect:
  # Each is one day late: 10,000 × 10% ÷ 365 = 2.74.
  late_interest: 5  # Used: 2 + 2
  late_interest_receivable: 5
---
title: A net saving under N-1 is paid the other way
tariff: chubu-pg-wheeling
calculate: n1_payment
readings: {negative_difference_is_nil: other}
facts:
  n1_events:
    - {event: gas, scheme: standard, procurement_cost: 1000, restart_cost: 10, saved_cost: 3000}
expect:
  n1_payment: -1990  # 1,000 + 10 − 3,000. Used: 0
---
title: A reduction is surcharged below the size before the rise too
tariff: chubu-pg-wheeling
calculate: early_exit_surcharge
readings: {early_exit_on_new_part: other}
facts:
  service: high_standard
  raised_on: 2023-05-10
  exit_on: 2023-11-10
  size_before: 100
  size_raised_to: 200
  size_after: 50
  charges_since_raised: [1000000]
expect:
  early_exit_surcharge: 150000  # 1,000,000 × 150 ÷ 200 × 20%. Used: 100 ÷ 200
---
title: Each 100 m begun of an extra-high-voltage line is charged
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {extra_high_price_by_metre: other}
facts:
  connection_voltage: 70000
  added_power: 1000
  line_sections:
    - {section: towers, route: overhead, length: 4350}
expect:
  general_works_charge: 1760000  # (165 × 44 − 5,500) × 1,000. Used: 43.5, 1,677,500
---
title: An urban development pays for the excess length too
tariff: chubu-pg-wheeling
calculate: supply_works_charge
readings: {zone_replaces_general_charge: other}
facts:
  connection_voltage: 6000
  urban_development: true
  line_sections:
    - {section: street, route: overhead, length: 1300}
  works:
    - {item: trench, purpose: requested, kind: labour, amount: 5000000}
expect:
  supply_works_charge: 6023000  # 5,000,000 + 300 × 3,410. Used: 5,000,000
