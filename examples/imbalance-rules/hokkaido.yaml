# The suspension of September 2018, as the text of July 2020 would have priced it. The market prices are made up.
title:
  ja: 2018年9月の北海道を2020年7月の規則で計算した場合
  en: Hokkaido in September 2018, under the rules of July 2020
tariff: terms@2020-07-01
facts:
  period: {from: 2018-09-12, to: 2018-09-12}
  area: hokkaido
  spot_prices: {file: ../hokkaido-retailer/spot.csv}
  suspensions:
    - suspended_area: hokkaido
      stopped_on: 2018-09-06
      begins: 2018-09-07 00:00
      ends: 2018-09-27 00:00

# Model-derived: the mean of seven days at each time of day.
expect:
  price:
    2018-09-12 00:00: "7177/700"
    2018-09-12 18:00: "2479/140"
