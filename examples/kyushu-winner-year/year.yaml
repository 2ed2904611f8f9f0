# One winner's year: a 12,000 kW generator. Every figure in this folder is made up.
#
#   yakkan bill examples/kyushu-winner-year/year.yaml                           the year, less its rebates
#   yakkan eval examples/kyushu-winner-year/year.yaml monthly_capacity_charge   month by month
title:
  ja: 未達2回と1日半の停止があった発電機の1年
  en: A generator's year with two shortfalls and a day and a half of outage
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 12000
  contract_price: 39360000  # The price of the award, for the year.
  resource: generator

  # A2 starts slowly. A3 falls on a Saturday, so it is only a request. A4 is recalled after three hours.
  # For A5 the utility accepted 9,000 kW beforehand.
  activations: {file: activations.csv}

  # kWh in each half-hour of the activations. No others are needed.
  plan: {file: plan.csv}
  meter: {file: meter.csv}

  # A whole day, a day at half power, a day outside the severe months, and one covered by a substitute.
  outages: {file: outages.csv}
expect:
  annual_capacity_charge: 37004250
  shortfall_rebate: 1875750
  outage_rebate: 480000
  outage_days: 1.5
  is_binding: {A1: true, A2: true, A3: false, A4: true, A5: true}
  monthly_rebate: {2019-08: 0, 2019-09: 645750, 2020-03: 1710000}
