# A factory in Kansai on the market-linked menu: each half-hour costs that half-hour's JEPX area price.
# The readings, rates and prices are made up; spot-prices.csv only borrows JEPX's layout.
title:
  ja: 市場連動型メニューの工場（2026年7月）
  en: A factory on the market-linked menu, July 2026
tariff: ennet-retail
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 1200

  # `vertical_hybrid` and `horizontal_hybrid` put only part of the energy on the market.
  menu: market
  # The contract's rates, tax included, in 円/kW and 円/kWh. The market price comes on top of the energy rate.
  basic_rate: 1105.50
  energy_rates:
    - {band: all_day, rate: 4.35}
  # In %, from the network operator's wheeling terms for this voltage.
  wheeling_loss_rate: 4.2

  meter: {file: meter.csv}
  power_factor: 97

  # Point this at JEPX's yearly file as downloaded. For a period that crosses 1 April, list both years:
  #   spot_prices: [{file: spot_summary_2026.csv}, {file: spot_summary_2027.csv}]
  spot_prices: {file: spot-prices.csv}

  # Energy bought on the market bears no fuel adjustment, so no import prices are needed.
  adjustment_rider: rider_25

  # The levy is at the published rate. For a year that yakkan does not hold yet, give it:
  # levy_rates:
  #   - {year: 2027, rate: ...}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your invoice.
expect:
  retail_bill: 11219309
  billed_energy: 471735
  basic_charge: 1167408
  energy_charge: 2052047.25
  procurement_charge: 6028001.8
  adjustment_charge: 0
  renewable_levy: 1971852
