# Made up, like all the cases here. The period picks the version; `diff --impact` runs both whatever the period.
title:
  ja: 鋳造所（平坦な負荷）
  en: Foundry, steady load
tariff: ../terms
facts:
  period: {from: 2025-07-01, to: 2025-07-31}
  service: high_time_of_use
  contract_power: 1200
  power_factor: 100
  daytime_energy: 372000
  night_energy: 338000
  max_demand: 1180
expect:
  # 1,200 × 520 × 0.85 + 372,000 × 2.80 + 338,000 × 2.25
  supply_point_bill: 2332500
