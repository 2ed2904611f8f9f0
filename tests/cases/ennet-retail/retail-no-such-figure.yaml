title: Own rider 25 has no figures for an island adjustment, though rider 26 has some for Tohoku
tariff: ennet-retail
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: tohoku
  voltage: high
  adjustment_rider: own_25
expect:
  island_base_fuel_price: null
  island_base_unit_price: null
  island_unit_price: 0
---
title: Rider 22 has no figures for a market adjustment
tariff: ennet-retail
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: tohoku
  voltage: high
  adjustment_rider: rider_22
expect:
  market_window_row: null
  daytime_market_hours: null
  base_market_price: null
  listed_market_coefficient: null
  is_coefficient_notified: false
  all_day_market_price: 0
---
title: The standard menu buys nothing on the market
tariff: ennet-retail
facts:
  period: {from: 2026-07-01, to: 2026-07-01}
expect:
  slot_procured_energy: {2026-07-01 12:00: 0}
---
title: Own rider 25 has no island price to weigh
tariff: ennet-retail
calculate: island_weighted_fuel_price
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: tohoku
  adjustment_rider: own_25
  fuel_prices: [{first_month: 2026-03, last_month: 2026-05, crude_oil: 70000, lng: 80000, coal: 20000}]
refused: adjustment_rider
