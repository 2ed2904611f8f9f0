# The same month as statement.yaml, from the retailer's own list of its supply points. No point has a file of its own.
title:
  ja: 供給地点の一覧から作る2023年7月分
  en: A balancing group's July 2023, from its list of points
tariff: chubu-pg-wheeling
calculate: contractor_statement
facts:
  # A point that gives no period of its own takes this one.
  period: {from: 2023-07-01, to: 2023-07-31}

  # A row gives its point's facts under their names or labels, or else the amount that was invoiced.
  point_bills: {file: points.csv}

  demand_points:
    - {point: factory, voltage: high}
    - {point: shop, voltage: low}
    - {point: clinic, voltage: high}
  demand_meter: {file: demand-meter.csv}
  demand_plan: {file: demand-plan.csv}
  imbalance_prices: {file: imbalance-prices.csv}
  demand_trades: {file: trades.csv}

  discount_brought_forward: 21870
  proximity_plants:
    - {plant: 田原太陽光, group: solar, prefecture: 愛知県, municipality: 田原市, receiving_voltage: 6000}
  proximity_meter: {file: solar-meter.csv}
  proximity_plans: {file: solar-plans.csv}

expect:
  contractor_statement: 1149062
  scheduled_total: 1128721
