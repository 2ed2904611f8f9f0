# Every row of the tables of windows. The expected dates are model-derived, by counting months back from the bill.
title: "Rider 22, Kyushu: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-01-01
  fuel_window_end: 2026-03-31
  island_average_fuel_price: 68500
---
title: "Rider 22, Kyushu: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
  island_average_fuel_price: 70000
---
title: "Rider 22, Kyushu: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  island_average_fuel_price: 70100
---
title: "Rider 22, Kyushu: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-06-30
  island_average_fuel_price: 71200
---
title: "Rider 22, Kyushu: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-07-31
  island_average_fuel_price: 72000
---
title: "Rider 22, Kyushu: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-08-31
  island_average_fuel_price: 75000
---
title: "Rider 22, Kyushu: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-09-30
  island_average_fuel_price: 78000
---
title: "Rider 22, Kyushu: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-10-31
  island_average_fuel_price: 79700
---
title: "Rider 22, Kyushu: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-11-30
  island_average_fuel_price: 81300
---
title: "Rider 22, Kyushu: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-12-31
  island_average_fuel_price: 81400
---
title: "Rider 22, Kyushu: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2027-01-31
  island_average_fuel_price: 82600
---
title: "Rider 22, Kyushu: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: kyushu
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2027-02-28
  island_average_fuel_price: 84000
---
title: "Rider 23, Hokkaido: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: hokkaido
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-01-01
  fuel_window_end: 2026-03-31
  island_average_fuel_price: 68500
  market_window_start: 2026-01-01
  market_window_end: 2026-03-31
---
title: "Rider 23, Tohoku: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: tohoku
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
  island_average_fuel_price: 70000
  market_window_start: 2026-02-01
  market_window_end: 2026-04-30
---
title: "Rider 23, Chugoku: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: chugoku
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  island_average_fuel_price: 70100
  market_window_start: 2026-03-01
  market_window_end: 2026-05-31
---
title: "Rider 23, Kyushu: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: kyushu
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-06-30
  island_average_fuel_price: 71200
---
title: "Rider 23, Okinawa: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: okinawa
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-07-31
  island_average_fuel_price: 72000
---
title: "Rider 23, Hokkaido: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: hokkaido
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-08-31
  island_average_fuel_price: 75000
  market_window_start: 2026-06-01
  market_window_end: 2026-08-31
---
title: "Rider 23, Tohoku: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: tohoku
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-09-30
  island_average_fuel_price: 78000
  market_window_start: 2026-07-01
  market_window_end: 2026-09-30
---
title: "Rider 23, Chugoku: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: chugoku
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-10-31
  island_average_fuel_price: 79700
  market_window_start: 2026-08-01
  market_window_end: 2026-10-31
---
title: "Rider 23, Kyushu: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: kyushu
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-11-30
  island_average_fuel_price: 81300
---
title: "Rider 23, Okinawa: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: okinawa
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-12-31
  island_average_fuel_price: 81400
---
title: "Rider 23, Hokkaido: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: hokkaido
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2027-01-31
  island_average_fuel_price: 82600
  market_window_start: 2026-11-01
  market_window_end: 2027-01-31
---
title: "Rider 23, Tohoku: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: tohoku
  adjustment_rider: rider_23
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2027-02-28
  island_average_fuel_price: 84000
  market_window_start: 2026-12-01
  market_window_end: 2027-02-28
---
title: "Rider 24, Hokkaido: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: hokkaido
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-01-01
  fuel_window_end: 2026-03-31
  island_average_fuel_price: 68500
  market_window_start: 2026-01-01
  market_window_end: 2026-03-31
---
title: "Rider 24, Tohoku: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: tohoku
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
  island_average_fuel_price: 70000
  market_window_start: 2026-02-01
  market_window_end: 2026-04-30
---
title: "Rider 24, Kyushu: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: kyushu
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  island_average_fuel_price: 70100
  market_window_start: 2026-05-21
  market_window_end: 2026-06-20
---
title: "Rider 24, Hokkaido: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: hokkaido
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-06-30
  island_average_fuel_price: 71200
  market_window_start: 2026-04-01
  market_window_end: 2026-06-30
---
title: "Rider 24, Tohoku: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: tohoku
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-07-31
  island_average_fuel_price: 72000
  market_window_start: 2026-05-01
  market_window_end: 2026-07-31
---
title: "Rider 24, Kyushu: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: kyushu
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-08-31
  island_average_fuel_price: 75000
  market_window_start: 2026-08-21
  market_window_end: 2026-09-20
---
title: "Rider 24, Hokkaido: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: hokkaido
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-09-30
  island_average_fuel_price: 78000
  market_window_start: 2026-07-01
  market_window_end: 2026-09-30
---
title: "Rider 24, Tohoku: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: tohoku
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-10-31
  island_average_fuel_price: 79700
  market_window_start: 2026-08-01
  market_window_end: 2026-10-31
---
title: "Rider 24, Kyushu: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: kyushu
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-11-30
  island_average_fuel_price: 81300
  market_window_start: 2026-11-21
  market_window_end: 2026-12-20
---
title: "Rider 24, Hokkaido: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: hokkaido
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-12-31
  island_average_fuel_price: 81400
  market_window_start: 2026-10-01
  market_window_end: 2026-12-31
---
title: "Rider 24, Tohoku: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: tohoku
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2027-01-31
  island_average_fuel_price: 82600
  market_window_start: 2026-11-01
  market_window_end: 2027-01-31
---
title: "Rider 24, Kyushu: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: kyushu
  adjustment_rider: rider_24
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2027-02-28
  island_average_fuel_price: 84000
  market_window_start: 2027-02-21
  market_window_end: 2027-03-20
---
title: "Rider 25, Chugoku: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-01-01
  fuel_window_end: 2026-03-31
  island_average_fuel_price: 68500
  market_window_start: 2026-01-01
  market_window_end: 2026-03-31
---
title: "Rider 25, Kyushu: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
  island_average_fuel_price: 70000
  market_window_start: 2026-04-21
  market_window_end: 2026-05-20
---
title: "Rider 25, Chugoku: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  island_average_fuel_price: 70100
  market_window_start: 2026-03-01
  market_window_end: 2026-05-31
---
title: "Rider 25, Kyushu: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-06-30
  island_average_fuel_price: 71200
  market_window_start: 2026-06-21
  market_window_end: 2026-07-20
---
title: "Rider 25, Chugoku: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-07-31
  island_average_fuel_price: 72000
  market_window_start: 2026-05-01
  market_window_end: 2026-07-31
---
title: "Rider 25, Kyushu: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-08-31
  island_average_fuel_price: 75000
  market_window_start: 2026-08-21
  market_window_end: 2026-09-20
---
title: "Rider 25, Chugoku: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-09-30
  island_average_fuel_price: 78000
  market_window_start: 2026-07-01
  market_window_end: 2026-09-30
---
title: "Rider 25, Kyushu: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-10-31
  island_average_fuel_price: 79700
  market_window_start: 2026-10-21
  market_window_end: 2026-11-20
---
title: "Rider 25, Chugoku: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-11-30
  island_average_fuel_price: 81300
  market_window_start: 2026-09-01
  market_window_end: 2026-11-30
---
title: "Rider 25, Kyushu: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-12-31
  island_average_fuel_price: 81400
  market_window_start: 2026-12-21
  market_window_end: 2027-01-20
---
title: "Rider 25, Chugoku: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: chugoku
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2027-01-31
  island_average_fuel_price: 82600
  market_window_start: 2026-11-01
  market_window_end: 2027-01-31
---
title: "Rider 25, Kyushu: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: kyushu
  adjustment_rider: rider_25
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2027-02-28
  island_average_fuel_price: 84000
  market_window_start: 2027-02-21
  market_window_end: 2027-03-20
---
title: "Own rider 25, Hokkaido: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: hokkaido
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-03-31
---
title: "Own rider 25, Tohoku: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: tohoku
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-04-30
---
title: "Own rider 25, Tokyo: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: tokyo
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-05-31
---
title: "Own rider 25, Chubu: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: chubu
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-06-30
---
title: "Own rider 25, Hokuriku: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: hokuriku
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-07-31
---
title: "Own rider 25, Kansai: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: kansai
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-08-31
---
title: "Own rider 25, Chugoku: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: chugoku
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-09-30
---
title: "Own rider 25, Shikoku: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: shikoku
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-10-31
---
title: "Own rider 25, Kyushu: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: kyushu
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2026-11-30
---
title: "Own rider 25, Hokkaido: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: hokkaido
  adjustment_rider: own_25
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2026-12-31
---
title: "Own rider 25, Tohoku: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: tohoku
  adjustment_rider: own_25
expect:
  fuel_window_start: 2027-01-01
  fuel_window_end: 2027-01-31
---
title: "Own rider 25, Tokyo: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: tokyo
  adjustment_rider: own_25
expect:
  fuel_window_start: 2027-02-01
  fuel_window_end: 2027-02-28
---
title: "Rider 26, Tohoku: the windows for May's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-05-10, to: 2026-06-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-01-01
  fuel_window_end: 2026-03-31
  island_average_fuel_price: 68500
  market_window_start: 2026-04-21
  market_window_end: 2026-05-20
---
title: "Rider 26, Tohoku: the windows for June's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-06-10, to: 2026-07-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
  island_average_fuel_price: 70000
  market_window_start: 2026-05-21
  market_window_end: 2026-06-20
---
title: "Rider 26, Tohoku: the windows for July's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-07-10, to: 2026-08-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  island_average_fuel_price: 70100
  market_window_start: 2026-06-21
  market_window_end: 2026-07-20
---
title: "Rider 26, Tohoku: the windows for August's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-04-01
  fuel_window_end: 2026-06-30
  island_average_fuel_price: 71200
  market_window_start: 2026-07-21
  market_window_end: 2026-08-20
---
title: "Rider 26, Tohoku: the windows for September's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-05-01
  fuel_window_end: 2026-07-31
  island_average_fuel_price: 72000
  market_window_start: 2026-08-21
  market_window_end: 2026-09-20
---
title: "Rider 26, Tohoku: the windows for October's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-10-10, to: 2026-11-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-06-01
  fuel_window_end: 2026-08-31
  island_average_fuel_price: 75000
  market_window_start: 2026-09-21
  market_window_end: 2026-10-20
---
title: "Rider 26, Tohoku: the windows for November's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-11-10, to: 2026-12-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-07-01
  fuel_window_end: 2026-09-30
  island_average_fuel_price: 78000
  market_window_start: 2026-10-21
  market_window_end: 2026-11-20
---
title: "Rider 26, Tohoku: the windows for December's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2026-12-10, to: 2027-01-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-08-01
  fuel_window_end: 2026-10-31
  island_average_fuel_price: 79700
  market_window_start: 2026-11-21
  market_window_end: 2026-12-20
---
title: "Rider 26, Tohoku: the windows for January's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-09-01
  fuel_window_end: 2026-11-30
  island_average_fuel_price: 81300
  market_window_start: 2026-12-21
  market_window_end: 2027-01-20
---
title: "Rider 26, Tohoku: the windows for February's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-10-01
  fuel_window_end: 2026-12-31
  island_average_fuel_price: 81400
  market_window_start: 2027-01-21
  market_window_end: 2027-02-20
---
title: "Rider 26, Tohoku: the windows for March's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-03-10, to: 2027-04-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-11-01
  fuel_window_end: 2027-01-31
  island_average_fuel_price: 82600
  market_window_start: 2027-02-21
  market_window_end: 2027-03-20
---
title: "Rider 26, Tohoku: the windows for April's meter day"
tariff: ennet-retail
calculate: fuel_window_start
facts:
  period: {from: 2027-04-10, to: 2027-05-09}
  area: tohoku
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
expect:
  fuel_window_start: 2026-12-01
  fuel_window_end: 2027-02-28
  island_average_fuel_price: 84000
  market_window_start: 2027-03-21
  market_window_end: 2027-04-20
