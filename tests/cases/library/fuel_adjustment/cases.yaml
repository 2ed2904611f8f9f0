title: December's bill takes the prices of July to September, and gives the −6.33 that TEPCO printed
tariff: .
facts:
  billing_month: 2024-12
  energy: 260
  fuel_prices: [{first_month: 2024-07, last_month: 2024-09, crude_oil: 82043, lng: 93635, coal: 23209}]
  crude_oil_weight: 0.0048
  lng_weight: 0.3827
  coal_weight: 0.6584
  base_fuel_price: 86100
  base_unit_price: 0.183
expect:
  fuel_window: {from: 2024-07-01, to: 2024-09-30}
  average_fuel_price: 51500
  fuel_unit_price: -6.33
  fuel_adjustment: -1645.8
---
title: With no cap the whole rise is passed on
tariff: .
facts:
  billing_month: 2023-03
  fuel_prices: [{first_month: 2022-10, last_month: 2022-12, crude_oil: 90114, lng: 141672, coal: 55946}]
  crude_oil_weight: 0.1970
  lng_weight: 0.4435
  coal_weight: 0.2512
  base_fuel_price: 44200
  base_unit_price: 0.232
expect:
  average_fuel_price: 94600
  fuel_unit_price: 11.69
---
title: An announced price stands in for the import prices
tariff: .
facts:
  energy: 100
  fuel_unit_price: -2.09
expect:
  fuel_adjustment: -209
---
title: A window with no prices is refused
tariff: .
facts:
  billing_month: 2025-01
  fuel_prices: [{first_month: 2024-07, last_month: 2024-09, crude_oil: 82043, lng: 93635, coal: 23209}]
  crude_oil_weight: 0.0048
  lng_weight: 0.3827
  coal_weight: 0.6584
  base_fuel_price: 86100
  base_unit_price: 0.183
calculate: fuel_unit_price
refused: fuel_prices
---
title: From the trade statistics, a price is the window's value over its quantity, and not the mean of three prices
tariff: .
facts:
  billing_month: 2024-12
  trade_statistics:
    - {month: 2024-07, fuel: crude_oil, quantity: 1, amount: 88000}
    - {month: 2024-08, fuel: crude_oil, quantity: 2, amount: 164000}
    - {month: 2024-09, fuel: crude_oil, quantity: 4, amount: 296000}
    - {month: 2024-07, fuel: lng, quantity: 1, amount: 98000}
    - {month: 2024-08, fuel: lng, quantity: 2, amount: 188000}
    - {month: 2024-09, fuel: lng, quantity: 4, amount: 356004}
    - {month: 2024-07, fuel: coal, quantity: 1, amount: 24000}
    - {month: 2024-08, fuel: coal, quantity: 2, amount: 46000}
    - {month: 2024-09, fuel: coal, quantity: 4, amount: 88000}
  crude_oil_weight: 1
  lng_weight: 1
  coal_weight: 1
expect:
  # 548,000 ÷ 7 is 78,286 for crude oil; 642,004 ÷ 7 is 91,715 for LNG; 158,000 ÷ 7 is 22,571 for coal.
  weighted_fuel_price: 192572
