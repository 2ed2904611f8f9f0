# Made-up market data. The expected values are model-derived, worked out apart from the rules.
title: The measure needs to know the area
tariff: hokkaido-2018-imbalance
calculate: imbalance_price_before_tax
facts:
  period: {from: 2018-09-10, to: 2018-09-10}
  spot_prices: {file: data/special-measure-spot.csv}
refused: area
---
title: An island keeps Article 27 inside the suspension
tariff: hokkaido-2018-imbalance
facts:
  period: {from: 2018-09-10, to: 2018-09-10}
  area: hokkaido
  on_island: true
  imbalance:
    - {start: 2018-09-10 12:00, energy: -5}
  network_revenues:
    - {item: island_power, cost_type: variable, amount: 1500}
  island_energy: 100
expect:
  special_measure_applies: {2018-09-10 12:00: false}
  imbalance_price_before_tax: {2018-09-10 12:00: 15}
---
title: Okinawa's β is zero inside the suspension whatever is stated, and as stated outside it
tariff: hokkaido-2018-imbalance
facts:
  period: {from: 2018-09-06, to: 2018-09-06}
  area: okinawa
  stated_beta: 2
  published_index:
    - {start: 2018-09-06 02:30, average_price: 10, alpha: 1.1}
    - {start: 2018-09-06 03:00, average_price: 10, alpha: 1.1}
  special_index:
    - {start: 2018-09-06 03:00, alpha: 0.9}
expect:
  special_beta: 0
  imbalance_price_before_tax: {2018-09-06 02:30: 13, 2018-09-06 03:00: 9}
---
# 17.055 becomes 17.06.
title: On the other reading the mean is rounded to the sen before tax
tariff: hokkaido-2018-imbalance
readings: {nothing_is_rounded: other}
facts:
  period: {from: 2018-09-10, to: 2018-09-10}
  area: hokkaido
  spot_prices: {file: data/special-measure-spot.csv}
  consumption_tax_rate: 8
expect:
  imbalance_price: {2018-09-10 17:30: 18.4248}
---
title: On the other reading one mean serves every time of day
tariff: hokkaido-2018-imbalance
readings: {one_mean_for_each_time_of_day: other}
facts:
  period: {from: 2018-09-10, to: 2018-09-10}
  area: hokkaido
  spot_prices: {file: data/special-measure-spot.csv}
expect:
  imbalance_price_before_tax: {2018-09-10 02:30: "165447/11200", 2018-09-10 17:30: "165447/11200"}
---
title: On the other reading the week before starts at midnight on 30 August
tariff: hokkaido-2018-imbalance
readings: {a_week_is_168_hours: other}
facts:
  period: {from: 2018-09-10, to: 2018-09-10}
  area: hokkaido
  spot_prices:
    - {start: 2018-08-30 00:00, hokkaido: 24}
    - {start: 2018-08-31 00:00, hokkaido: 10}
    - {start: 2018-09-01 00:00, hokkaido: 10}
    - {start: 2018-09-02 00:00, hokkaido: 10}
    - {start: 2018-09-03 00:00, hokkaido: 10}
    - {start: 2018-09-04 00:00, hokkaido: 10}
    - {start: 2018-09-05 00:00, hokkaido: 10}
    - {start: 2018-09-27 00:00, hokkaido: 10}
    - {start: 2018-09-28 00:00, hokkaido: 10}
    - {start: 2018-09-29 00:00, hokkaido: 10}
    - {start: 2018-09-30 00:00, hokkaido: 10}
    - {start: 2018-10-01 00:00, hokkaido: 10}
    - {start: 2018-10-02 00:00, hokkaido: 10}
    - {start: 2018-10-03 00:00, hokkaido: 10}
expect:
  imbalance_price_before_tax: {2018-09-10 00:00: 11}
---
title: On the other reading the measure ends at noon
tariff: hokkaido-2018-imbalance
readings: {suspension_ends_at_midnight: other}
facts:
  period: {from: 2018-09-26, to: 2018-09-26}
  area: hokkaido
expect:
  special_measure_applies: {2018-09-26 11:30: true, 2018-09-26 12:00: false}
---
title: On the other reading the median is the lower of the middle two
tariff: hokkaido-2018-imbalance
readings: {median_of_the_whole_month: other}
facts:
  area: tokyo
  spot_prices: {file: data/special-measure-spot.csv}
expect: {special_beta: 1.2}
---
title: Another area's β needs the whole of September
tariff: hokkaido-2018-imbalance
calculate: special_beta
facts:
  area: tokyo
  spot_prices:
    - {start: 2018-09-01 00:00, system: 8, tokyo: 9}
refused: spot_prices
---
title: September 2018 is not taxed at a later rate by default
tariff: hokkaido-2018-imbalance
calculate: imbalance_price
facts:
  area: hokkaido
  period: {from: 2018-09-11, to: 2018-09-11}
  spot_prices: {file: data/special-measure-spot.csv}
refused: consumption_tax_rate
