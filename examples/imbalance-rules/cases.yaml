# One made-up day under each version. The minister's amounts are made up too, and the expected values are model-derived.
title: The price is the market price times α, plus β
tariff: terms@2017-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
expect:
  price:
    2021-07-01 00:00: 13  # 10 × 1.2 + 1
---
title: A price below zero is zero
tariff: terms@2017-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: -9
expect:
  price:
    2021-07-01 00:00: 3
    2021-07-01 00:30: 0
---
title: At first α is held at the bids that reach 20%
tariff: terms@2017-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  index_source: derived
  spot_prices: {file: data/spot.csv}
  bids: {file: data/bids.csv}
  area_imbalances: {file: data/imbalances.csv}
expect:
  alpha:
    2021-07-01 00:00: 2.8  # (40 + 16) ÷ 2 ÷ 10
    2021-07-01 02:00: 0.35  # (5 + 2) ÷ 2 ÷ 10
---
title: From October 2017 it is held at those that reach 3%
tariff: terms@2017-10-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  index_source: derived
  spot_prices: {file: data/spot.csv}
  bids: {file: data/bids.csv}
  area_imbalances: {file: data/imbalances.csv}
expect:
  alpha:
    2021-07-01 00:00: 3.5  # (40 + 30) ÷ 2 ÷ 10
    2021-07-01 02:00: 0.35
---
title: Feed-in shortfalls join the shortage
tariff: terms@2017-10-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  index_source: derived
  spot_prices: {file: data/spot.csv}
  bids: {file: data/bids.csv}
  area_imbalances: {file: data/imbalances.csv}
  feed_in_shortfalls:
    - {start: 2021-07-01 02:00, area: kyushu, energy: 50}
expect:
  alpha:
    2021-07-01 02:00: 0.5  # 150 kWh to buy clears at 5
---
title: From June 2020 α has no lower limit
tariff: terms@2020-06-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  index_source: derived
  spot_prices: {file: data/spot.csv}
  bids: {file: data/bids.csv}
  area_imbalances: {file: data/imbalances.csv}
expect:
  alpha:
    2021-07-01 00:00: 3.5
    2021-07-01 02:00: 0.2  # 2 ÷ 10
---
title: Okinawa's β is zero
tariff: terms@2017-10-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: okinawa
  published_index: {file: data/index.csv}
expect:
  price:
    2021-07-01 00:00: 12
---
title: From April 2019 the minister adds an amount
tariff: terms@2019-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  added_amount: 0.5
  added_amounts:
    - {start: 2021-07-01 00:30, amount: -2}
expect:
  price:
    2021-07-01 00:00: 13.5
    2021-07-01 00:30: 7  # 10 × 0.8 + 1 − 2
---
title: A surplus under curtailment takes the minister's price
tariff: terms@2019-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  added_amount: 0.5
  curtailments: [{from: 2021-07-01 00:00, until: 2021-07-01 00:30}]
  direction: purchase
  curtailment_price: 0
expect:
  price:
    2021-07-01 00:00: 0
    2021-07-01 00:30: 9.5
---
title: A shortage under curtailment keeps the formula
tariff: terms@2019-04-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  added_amount: 0.5
  curtailments: [{from: 2021-07-01 00:00, until: 2021-07-01 00:30}]
  direction: supply
expect:
  price:
    2021-07-01 00:00: 13.5
---
title: From June 2020 an α that points against the imbalance is 1
tariff: terms@2020-06-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
expect:
  price:
    2021-07-01 00:00: 13.5
    2021-07-01 00:30: 11.5  # short, and α is 0.8
    2021-07-01 02:00: 11.5  # in surplus, and α is 1.2
---
title: A rolling blackout prevails over a restriction
tariff: terms@2020-07-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  restrictions: [{from: 2021-07-01 00:00, until: 2021-07-01 01:00}]
  restriction_price: 100
  rolling_blackouts: [{from: 2021-07-01 00:30, until: 2021-07-01 01:00}]
  blackout_price: 200
expect:
  price:
    2021-07-01 00:00: 100
    2021-07-01 00:30: 200
---
title: Trades that were not delivered keep their area price
tariff: terms@2020-07-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  spot_prices: {file: data/spot.csv}
  suspensions:
    - {suspended_area: tokyo, stopped_on: 2021-07-01, begins: 2021-07-01 02:30, ends: 2021-07-01 03:00, trades: not_delivered}
expect:
  price:
    2021-07-01 02:30: 11
    2021-07-01 03:00: 13.5
---
title: Okinawa takes the system price while it is suspended
tariff: terms@2020-07-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: okinawa
  published_index: {file: data/index.csv}
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  spot_prices: {file: data/spot.csv}
  suspensions:
    - {suspended_area: okinawa, stopped_on: 2021-07-01, begins: 2021-07-01 02:30, ends: 2021-07-01 03:00, trades: not_made}
expect:
  price:
    2021-07-01 02:30: 10
---
title: Hokkaido's surplus turns α to 1
tariff: terms@2020-07-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
expect:
  price:
    2021-07-01 02:30: 11.5
---
title: It does not while Hokkaido is suspended
tariff: terms@2020-07-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  suspensions:
    - {suspended_area: hokkaido, stopped_on: 2021-07-01, begins: 2021-07-01 02:30, ends: 2021-07-01 03:00, trades: not_made}
expect:
  price:
    2021-07-01 02:30: 13.5
---
title: From July 2021 the price is capped, and one tight area does not lift the cap
tariff: terms
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  price_cap: 80
  reserve_margins:
    - {day: 2021-07-01, area: tokyo, margin: 2}
    - {day: 2021-07-01, area: tohoku, margin: 3.1}
expect:
  price:
    2021-07-01 00:00: 13.5
    2021-07-01 01:00: 80
---
title: Two areas at 3% or less take the other cap
tariff: terms
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  tight_price_cap: 200
  reserve_margins:
    - {day: 2021-07-01, area: tokyo, margin: 2}
    - {day: 2021-07-01, area: tohoku, margin: 3}
expect:
  price:
    2021-07-01 01:00: 121.5
    2021-07-01 01:30: 200
---
title: Under the other meaning, the area's own surplus decides
tariff: terms@2020-07-01
readings: {whose_surplus: other}
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances: {file: data/imbalances.csv}
  added_amount: 0.5
  curtailments: [{from: 2021-07-01 01:30, until: 2021-07-01 02:30}]
  curtailment_price: 0
expect:
  price:
    2021-07-01 01:30: 301.5
    2021-07-01 02:00: 0
---
title: A half-hour with no imbalances is refused
tariff: terms@2020-06-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  published_index: {file: data/index.csv}
  stated_beta: 1
  area_imbalances:
    - {start: 2021-07-01 00:00, area: tokyo, shortage: 1, surplus: 0}
  added_amount: 0.5
refused: area_imbalances
---
title: A system price of zero gives no α
tariff: terms@2020-06-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: tokyo
  index_source: derived
  spot_prices:
    - {start: 2021-07-01 00:00, system: 0}
  bids: {file: data/bids.csv}
  area_imbalances: {file: data/imbalances.csv}
calculate: alpha
refused: spot_prices
---
title: β is the median over the whole month, by the version in force
tariff: terms
facts:
  period: {from: 2018-09-28, to: 2018-09-28}
  area: tokyo
  spot_prices: {file: ../hokkaido-retailer/spot.csv}
expect:
  beta:
    2018-09-28 00:00: 0.8
