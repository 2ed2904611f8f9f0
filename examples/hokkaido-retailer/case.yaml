# A small retailer in Hokkaido in September 2018. All three data files are made up, the market prices and β too.
# To settle a real month, point spot_prices at JEPX's own file for fiscal 2018, as downloaded.
#
# The charge without the measure is the same case under the ordinance:
#   yakkan bill examples/hokkaido-retailer/case.yaml --tariff wheeling-rate-ordinance
title:
  ja: 北海道の小売電気事業者のインバランス（2018年9月、架空のデータ）
  en: A Hokkaido retailer's imbalance, September 2018 (made-up data)
tariff: hokkaido-2018-imbalance
facts:
  period: {from: 2018-09-01, to: 2018-09-30}
  area: hokkaido
  consumption_tax_rate: 8

  # kWh in each half-hour: a shortage is positive, a surplus negative.
  imbalance: {file: imbalance.csv}

  # In JEPX's layout. The measure reads Hokkaido's prices in the weeks before and after the suspension.
  spot_prices: {file: spot.csv}

  # For the half-hours outside the suspension, and for all of them without the measure.
  published_index: {file: index.csv}
  stated_beta: 4

# Model-derived.
expect:
  imbalance_charge: "3759601345209/1750000"
  special_measure_applies:
    2018-09-06 02:30: false
    2018-09-06 03:00: true
