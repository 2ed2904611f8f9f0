title: At the cap the price is the 5.13 that TEPCO printed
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
  capped_fuel_price: 66300
  fuel_unit_price: 5.13
