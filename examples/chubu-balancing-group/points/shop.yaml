# One point of ../statement.yaml, and a case in its own right. The figures are made up.
title:
  ja: 店舗（2023年7月）
  en: The shop, July 2023
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
  contract_basis: breaker
  contract_capacity: 20
  energy: 5056.95
expect:
  supply_point_bill: 45127
