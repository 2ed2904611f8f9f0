# The same household, read on the 12th. Twenty days fall under the old rates and eleven under the new.
title: {ja: 値上げをまたぐ期間, en: A period that straddles the rise}
tariff: terms
facts:
  period: {from: 2023-05-12, to: 2023-06-11}
  contract_current: 30
  energy: 260
  fuel_prices:
    - {first_month: 2023-01, last_month: 2023-03, crude_oil: 72625, lng: 117760, coal: 47001}
expect:
  household_bill: 7156
