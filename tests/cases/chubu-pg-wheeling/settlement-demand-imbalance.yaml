# The expected values are model-derived.
title: A month of demand imbalance at three voltages, with high-voltage half-hours rounded before the loss rate
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  demand_points:
    - {point: shops, voltage: low}
    - {point: factory, voltage: high}
    - {point: mill, voltage: extra_high}
  demand_meter: {file: data/settlement-month-demand-meter.csv}
  demand_plan: {file: data/settlement-month-demand-plan.csv}
  imbalance_prices: {file: data/settlement-month-imbalance-prices.csv}
expect:
  demand_settlement: -19206
  demand_shortfall_charge: 553658
  demand_dispatch_charge: 0
  demand_surplus_payment: 572864
  demand_shortfall_energy: 44112
  demand_dispatch_energy: 0
  demand_surplus_energy: 45155
  target_energy:
    2023-07-01 00:00: 2032
    2023-07-01 10:00: 3137
    2023-07-01 10:30: 3175
  planned_target_energy:
    2023-07-01 00:00: 1957
    2023-07-01 10:00: 3262
    2023-07-01 10:30: 3143
---
title: Mismatched trades replace the demand plan; under a dispatch order only the shortfall changes name
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2023-08-31, to: 2023-08-31}
  demand_points:
    - {point: office, voltage: high}
    - {point: works, voltage: extra_high}
  demand_meter: {file: data/settlement-trades-demand-meter.csv}
  demand_plan: {file: data/settlement-trades-demand-plan.csv}
  imbalance_prices: {file: data/settlement-trades-imbalance-prices.csv}
  demand_trades: {file: data/settlement-trades-demand-trades.csv}
  dispatch_slots: [2023-08-31 18:00, 2023-08-31 18:30]
expect:
  demand_settlement: 34409
  demand_shortfall_charge: 36672
  demand_dispatch_charge: 21109
  demand_surplus_payment: 23372
  demand_shortfall_energy: 3472
  demand_dispatch_energy: 735
  demand_surplus_energy: 1557
  target_energy:
    2023-08-31 09:00: 3379
    2023-08-31 09:30: 3295
    2023-08-31 10:00: 3483
    2023-08-31 13:00: 3626
    2023-08-31 13:30: 3640
    2023-08-31 15:00: 3356
    2023-08-31 18:00: 3218
    2023-08-31 18:30: 2663
  planned_target_energy:
    2023-08-31 09:00: 3251
    2023-08-31 09:30: 3491
    2023-08-31 10:00: 2725
    2023-08-31 13:00: 3210
    2023-08-31 13:30: 3442
    2023-08-31 15:00: 3626
    2023-08-31 18:00: 2483
    2023-08-31 18:30: 3145
---
title: The retailer's side of demand response, with adjusted load, pumping and a point in a distributor's area
tariff: chubu-pg-wheeling
calculate: demand_settlement
facts:
  period: {from: 2024-01-31, to: 2024-01-31}
  demand_points:
    - {point: foundry, voltage: high, baseline: single}
    - {point: store_a, voltage: high, baseline: pair}
    - {point: store_b, voltage: low, baseline: pair}
    - {point: kiln, voltage: extra_high, baseline: whole}
    - {point: pumps, voltage: extra_high}
    - {point: electrolysis, voltage: high}
    - {point: island, voltage: high, loss_rate: 4.2}
  demand_meter: {file: data/settlement-retailer-demand-meter.csv}
  demand_plan: {file: data/settlement-retailer-demand-plan.csv}
  imbalance_prices: {file: data/settlement-retailer-imbalance-prices.csv}
  baselines:
    - {baseline: single, method: capped}
    - {baseline: pair, method: capped}
    - {baseline: whole, method: uncapped}
  dr_plans:
    - {start: 2024-01-31 09:00, baseline: single, baseline_energy: 480, planned: 100}
    - {start: 2024-01-31 09:30, baseline: single, baseline_energy: 500, planned: 100}
    - {start: 2024-01-31 10:00, baseline: single, baseline_energy: 560, planned: 100}
    - {start: 2024-01-31 10:30, baseline: single, baseline_energy: 600, planned: 100}
    - {start: 2024-01-31 11:00, baseline: single, baseline_energy: 640, planned: 100}
    - {start: 2024-01-31 11:30, baseline: single, baseline_energy: 640, planned: 0}
    - {start: 2024-01-31 14:00, baseline: pair, baseline_energy: 200, planned: 40}
    - {start: 2024-01-31 14:30, baseline: pair, baseline_energy: 250, planned: 40}
    - {start: 2024-01-31 15:00, baseline: pair, baseline_energy: 300, planned: 40}
    - {start: 2024-01-31 17:00, baseline: whole, baseline_energy: 2300, planned: 500}
  load_adjustments:
    - {start: 2024-01-31 19:00, point: electrolysis, energy: 150}
    - {start: 2024-01-31 19:30, point: electrolysis, energy: -80}
    - {start: 2024-01-31 02:00, point: pumps, pumping_plan: 700}
expect:
  demand_settlement: 7531
  demand_shortfall_charge: 24071
  demand_dispatch_charge: 0
  demand_surplus_payment: 16540
  demand_shortfall_energy: 1939
  demand_dispatch_energy: 0
  demand_surplus_energy: 1444
  target_energy:
    2024-01-31 02:00: 2696
    2024-01-31 09:00: 4102
    2024-01-31 09:30: 4269
    2024-01-31 10:00: 4386
    2024-01-31 10:30: 4503
    2024-01-31 11:00: 4474
    2024-01-31 11:30: 4388
    2024-01-31 14:00: 4421
    2024-01-31 14:30: 4514
    2024-01-31 15:00: 4468
    2024-01-31 17:00: 4076
    2024-01-31 19:00: 3972
    2024-01-31 19:30: 3653
  planned_target_energy:
    2024-01-31 02:00: 2614
    2024-01-31 09:00: 4417
    2024-01-31 09:30: 4456
    2024-01-31 10:00: 4527
    2024-01-31 10:30: 4478
    2024-01-31 11:00: 4337
    2024-01-31 11:30: 4399
    2024-01-31 14:00: 4514
    2024-01-31 14:30: 4487
    2024-01-31 15:00: 4294
    2024-01-31 17:00: 4123
    2024-01-31 19:00: 3693
    2024-01-31 19:30: 3697
---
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
