# A small retailer's month: three supply points, the group's imbalance and the proximity discount, in one ledger.
# The points, readings, plans and prices are made up. Copy this folder and put in your own.
title:
  ja: 需要バランシンググループの2023年7月分
  en: A balancing group's July 2023
tariff: chubu-pg-wheeling
# contractor_charge is the same without excess charges; demand_settlement is the imbalance alone.
calculate: contractor_statement
facts:
  # Imbalance is settled by calendar month. Each point's bill has its own period, in its own file.
  period: {from: 2023-07-01, to: 2023-07-31}

  # Name a point's case file to have it billed here, or give the amount that you were invoiced.
  point_bills:
    - {point: factory, date: 2023-08-01, case: points/factory.yaml}
    - {point: shop, date: 2023-08-01, case: points/shop.yaml}
    - {point: clinic, date: 2023-08-01, amount: 268410}

  # Imbalance: every half-hour of the month, for every point. Prices are before tax.
  demand_points:
    - {point: factory, voltage: high}
    - {point: shop, voltage: low}
    - {point: clinic, voltage: high}
  demand_meter: {file: demand-meter.csv}
  demand_plan: {file: demand-plan.csv}
  imbalance_prices: {file: imbalance-prices.csv}
  # Where the trades do not add up to the plan, they replace it. That happens here on 18 July at 14:00.
  demand_trades: {file: trades.csv}

  # An earlier month's discount, not yet used, comes off these bills.
  discount_brought_forward: 21870
  # July's own discount is dated 1 September, so it is carried forward. With no such plants, leave out these three.
  proximity_plants:
    - {plant: 田原太陽光, group: solar, prefecture: 愛知県, municipality: 田原市, receiving_voltage: 6000}
  proximity_meter: {file: solar-meter.csv}
  proximity_plans: {file: solar-plans.csv}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your invoices.
expect:
  contractor_statement: 1149062
  contractor_charge: 1128930
  scheduled_total: 1128721
  demand_shortfall_energy: 6894
  demand_shortfall_charge: 69273
  demand_surplus_energy: 6980
  demand_surplus_payment: 69064
  proximity_energy_to_6kv: 39128
  discount_carried_forward: 24650
