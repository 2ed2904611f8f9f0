title: 120 kWh lies wholly in the first tier
tariff: .
facts:
  energy: 120
  tier_days: 31
  first_tier_width: 120
  second_tier_width: 180
  first_tier_rate: 20
  second_tier_rate: 25
  third_tier_rate: 30
  month_days: 31
expect:
  tiered_charge: 2400
---
title: The 301st kWh is in the third tier
tariff: .
facts:
  energy: 301
  tier_days: 31
  first_tier_width: 120
  second_tier_width: 180
  first_tier_rate: 20
  second_tier_rate: 25
  third_tier_rate: 30
  month_days: 31
expect:
  tiered_charge: 6930
---
title: Twenty days of 31 have tiers of 77 and 116 kWh
tariff: .
facts:
  energy: 200
  tier_days: 20
  first_tier_width: 120
  second_tier_width: 180
  first_tier_rate: 20
  second_tier_rate: 25
  third_tier_rate: 30
  month_days: 31
expect:
  first_tier_size: 77
  second_tier_size: 116
  tiered_charge: 4650
