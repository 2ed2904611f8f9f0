# One month's energy settlement for the winner of year.yaml. Every figure is made up, the imbalance prices too.
title:
  ja: 8月の電力量料金（申出単価、上限単価、インバランス料金単価のうち最も低いもの）
  en: August's energy at the least of the declared price, the cap and the imbalance price
tariff: kyushu-reserve-tender
calculate: energy_payment
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  activations: {file: activations.csv}
  plan: {file: plan.csv}
  meter: {file: meter.csv}

  contract_energy_cap: 21  # 円/kWh, as bid.
  declared_prices:  # V1. Each row holds until the next.
    - {valid_from: 2019-07-27, up_price: 18.4}
    - {valid_from: 2019-08-10, up_price: 22.6}
    - {valid_from: 2019-12-14, up_price: 19.1}
  imbalance_prices: {file: imbalance-prices.csv}

  consumption_tax_rate: 8
  business_tax_basis: revenue
  business_tax_rate: 1.3
expect:
  energy_charge: 1092328.21
  energy_payment: 1195050.7548684
  energy_payment_month: 2019-10
