# One month's capacity payment for the winner of year.yaml. Every figure is made up.
title:
  ja: 9月の支払額（8月の起動遅れによる割戻しを控除）
  en: September's instalment less the rebate for August's slow start
tariff: kyushu-reserve-tender
calculate: capacity_payment
facts:
  period: {from: 2019-09-01, to: 2019-09-30}
  contract_power: 12000
  contract_price: 39360000
  resource: generator

  # The whole year's activations: their number is in the divisor of every month's rebate.
  activations: {file: activations.csv}
  plan: {file: plan.csv}
  meter: {file: meter.csv}
  outages: {file: outages.csv}

  consumption_tax_rate: 8
  business_tax_basis: revenue  # With `income`, nothing is added and no rate is needed.
  business_tax_rate: 1.3
expect:
  capacity_charge: 2634250
  capacity_payment: 2881974.87
  capacity_payment_month: 2019-10
