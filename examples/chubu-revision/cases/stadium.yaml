title:
  ja: 競技場（ピークの大きい負荷）
  en: Stadium, peaky load
tariff: ../terms
facts:
  period: {from: 2025-07-01, to: 2025-07-31}
  service: high_standard
  contract_power: 900
  power_factor: 95
  energy: 61000
  max_demand: 880
expect:
  # 900 × 520 × 0.90 + 61,000 × 2.55
  supply_point_bill: 576750
