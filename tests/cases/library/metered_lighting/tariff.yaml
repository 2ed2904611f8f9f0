uses:
  - from: ../../../../rules/metered_lighting
    with:
      basic_rate: 300円
      minimum_charge: 320円
      first_tier_width: 120 kWh
      second_tier_width: 180 kWh
      first_tier_rate: 20円/kWh
      second_tier_rate: 25円/kWh
      third_tier_rate: 30円/kWh
