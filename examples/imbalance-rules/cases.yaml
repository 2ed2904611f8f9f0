# One made-up day under each version. The minister's amounts are made up too, and the expected values are model-derived.
title:
  ja: 単価は、市場価格に α を乗じて β を加えた額になる
  en: The price is the market price times α, plus β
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
title:
  ja: 零を下回る単価は零になる
  en: A price below zero is zero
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
title:
  ja: 当初の α は、20% に達する入札の価格で止まる
  en: At first α is held at the bids that reach 20%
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
title:
  ja: 2017年10月からの α は、3% に達する入札の価格で止まる
  en: From October 2017 it is held at those that reach 3%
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
title:
  ja: 再エネ特例の不足分は、不足インバランスに加わる
  en: Feed-in shortfalls join the shortage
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
title:
  ja: 2020年6月からの α には下限がない
  en: From June 2020 α has no lower limit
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
title:
  ja: 沖縄の β は零になる
  en: Okinawa's β is zero
tariff: terms@2017-10-01
facts:
  period: {from: 2021-07-01, to: 2021-07-01}
  area: okinawa
  published_index: {file: data/index.csv}
expect:
  price:
    2021-07-01 00:00: 12
---
title:
  ja: 2019年4月からは、大臣の定める額が加わる
  en: From April 2019 the minister adds an amount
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
title:
  ja: 出力抑制中の余剰には、大臣の定める単価を使う
  en: A surplus under curtailment takes the minister's price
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
title:
  ja: 出力抑制中の不足は、算式のままになる
  en: A shortage under curtailment keeps the formula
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
title:
  ja: 2020年6月からは、インバランスと逆向きの α は 1 になる
  en: From June 2020 an α that points against the imbalance is 1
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
title:
  ja: 計画停電は、使用制限に優先する
  en: A rolling blackout prevails over a restriction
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
title:
  ja: 受渡しのなかった取引には、そのエリアプライスを使う
  en: Trades that were not delivered keep their area price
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
title:
  ja: 市場の停止中、沖縄にはシステムプライスを使う
  en: Okinawa takes the system price while it is suspended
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
title:
  ja: 北海道の余剰によって α は 1 になる
  en: Hokkaido's surplus turns α to 1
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
title:
  ja: 北海道の市場の停止中は、その余剰で α は変わらない
  en: It does not while Hokkaido is suspended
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
title:
  ja: 2021年7月からは単価に上限があり、1エリアの逼迫では上限は上がらない
  en: From July 2021 the price is capped, and one tight area does not lift the cap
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
title:
  ja: 予備率 3% 以下のエリアが2つあると、もう一方の上限になる
  en: Two areas at 3% or less take the other cap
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
title:
  ja: 別の解釈では、そのエリア自身の余剰で決まる
  en: Under the other meaning, the area's own surplus decides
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
title:
  ja: インバランスの値がない30分はエラーになる
  en: A half-hour with no imbalances is refused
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
title:
  ja: システムプライスが零なら α は求まらない
  en: A system price of zero gives no α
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
title:
  ja: β は、適用される版により、月全体の中央値になる
  en: β is the median over the whole month, by the version in force
tariff: terms
facts:
  period: {from: 2018-09-28, to: 2018-09-28}
  area: tokyo
  spot_prices: {file: ../hokkaido-retailer/spot.csv}
expect:
  beta:
    2018-09-28 00:00: 0.8
