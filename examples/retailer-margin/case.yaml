# A factory in Chubu on Ennet's fixed rates, whose energy the retailer buys at JEPX. The readings, rates and prices are made up.
title:
  ja: 固定単価の工場の粗利（2026年7月）
  en: The margin on a factory at fixed rates, July 2026
tariff: terms
facts:
  # Both tariffs and the purchase read these.
  period: {from: 2026-07-01, to: 2026-07-31}
  meter: {file: ../ennet-market-factory/meter.csv}
  spot_prices: {file: ../ennet-market-factory/spot-prices.csv}
  contract_power: 1200
  power_factor: 97

  # Any other fact of either tariff is given under its prefix.
  ennet_basic_rate: 1650
  ennet_energy_rates:
    - {band: all_day, rate: 16.20}
  ennet_adjustment_rider: rider_22
  ennet_fuel_prices:
    - {first_month: 2026-02, last_month: 2026-04, crude_oil: 74120, lng: 88340, coal: 20150}
  wheeling_service: high_standard

# `yakkan test` checks these.
expect:
  ennet_retail_bill: 12101700
  wheeling_supply_point_bill: 1786403
  purchase: 6312464
  margin: 4002833
  margin_after_levy: 2030981
