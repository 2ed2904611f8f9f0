title:
  ja: 製材所（9日間の浸水）
  en: Mill, 9 days flooded
tariff: ../terms
facts:
  period: {from: 2025-07-01, to: 2025-07-31}
  service: high_standard
  contract_power: 600
  power_factor: 95
  energy: 118000
  max_demand: 570
  # Only the revision knows this fact. `diff --impact` passes over it under the old terms.
  disaster_days:
    - {first_day: 2025-07-10, last_day: 2025-07-18}
expect:
  # 600 × 520 × 0.90 × (1 − 9 × 4%) + 118,000 × 2.55
  supply_point_bill: 480612
  disaster_discount: 101088
