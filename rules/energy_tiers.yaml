# An energy charge in three tiers, whose widths shrink with the days when a month is prorated.

facts:
  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh
    min: 0 kWh

  tier_days:
    label: {ja: 日割計算対象日数, en: Days billed}
    unit: days

  month_days:
    label: {ja: 「1月」の日数, en: Days that make a whole month}
    unit: days

  first_tier_width:
    label: {ja: 第1段階の幅, en: Width of the first tier}
    unit: kWh

  second_tier_width:
    label: {ja: 第2段階の幅, en: Width of the second tier}
    unit: kWh

  first_tier_rate:
    label: {ja: 第1段階の単価, en: Rate of the first tier}
    unit: 円/kWh

  second_tier_rate:
    label: {ja: 第2段階の単価, en: Rate of the second tier}
    unit: 円/kWh

  third_tier_rate:
    label: {ja: 第3段階の単価, en: Rate of the third tier}
    unit: 円/kWh

rules:
  first_tier_size:
    label: {ja: この期間の第1段階の幅, en: First tier's width for these days}
    value: round(prorate(first_tier_width, tier_days, month_days), 1 kWh)

  second_tier_size:
    label: {ja: この期間の第2段階の幅, en: Second tier's width for these days}
    value: round(prorate(second_tier_width, tier_days, month_days), 1 kWh)

  first_tier_energy:
    label: {ja: 第1段階の電力量, en: Energy in the first tier}
    value: min(energy, first_tier_size)

  second_tier_energy:
    label: {ja: 第2段階の電力量, en: Energy in the second tier}
    value: min(energy - first_tier_energy, second_tier_size)

  third_tier_energy:
    label: {ja: 第3段階の電力量, en: Energy in the third tier}
    value: energy - first_tier_energy - second_tier_energy

  first_tier_charge:
    label: {ja: 電力量料金（第1段階）, en: "Energy, first tier"}
    value: first_tier_energy * first_tier_rate

  second_tier_charge:
    label: {ja: 電力量料金（第2段階）, en: "Energy, second tier"}
    value: second_tier_energy * second_tier_rate

  third_tier_charge:
    label: {ja: 電力量料金（第3段階）, en: "Energy, third tier"}
    value: third_tier_energy * third_tier_rate

  tiered_charge:
    label: {ja: 電力量料金, en: Energy charge}
    unit: 円
    value: first_tier_charge + second_tier_charge + third_tier_charge
