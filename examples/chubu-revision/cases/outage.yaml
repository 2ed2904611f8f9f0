title:
  ja: 工場（6時間の停電）
  en: Works, 6-hour outage
tariff: ../terms
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  contract_power: 700
  power_factor: 90
  energy: 190000
  max_demand: 690
  # Only the old terms know this fact.
  curtailments:
    - {date: 2023-07-12, minutes: 360}
expect:
  # 700 × 467.50 × 0.95 × (1 − 6 × 0.2%) + 190,000 × 2.74
  supply_point_bill: 827756
