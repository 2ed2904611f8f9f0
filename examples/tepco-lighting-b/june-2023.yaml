# The model household in the month of the rise. The import prices are those published for January to March 2023.
title: {ja: モデル世帯（2023年6月分）, en: "The model household, June 2023"}
tariff: terms
facts:
  billing_month: 2023-06
  contract_current: 30
  energy: 260
  fuel_prices:
    - {first_month: 2023-01, last_month: 2023-03, crude_oil: 72625, lng: 117760, coal: 47001}
expect:
  household_bill: 7690
