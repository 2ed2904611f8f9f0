article: {clause: 附則1, ja: 再生可能エネルギー発電促進賦課金, en: Renewable energy levy}

results: [levy_rate, billed_energy, levy_reduction, renewable_levy]

uses:
  - from: renewable_levy
    clause: 附則1(1)
    with:
      billing_month: billing_month
      energy: billed_energy
      levy_reduction: levy_reduction
    names:
      levy_year:
        clause: 附則1(2)
      full_levy:
        clause: 附則1(4)
      levy_reduction_rate:
        clause: 附則1(5)
      certified_energy_share:
        clause: 附則1(5)
      renewable_levy:
        clause: 附則1(5)

rules:
  unrounded_energy:
    clause: 附則1(3)
    label: {ja: 計量値の総和, en: All energy as metered}
    cases:
      - when: backup_used
        value: supplied_energy + sum(backup_slots.slot_billed_backup_energy)
      - value: supplied_energy

  billed_energy:
    clause: 附則1(3)
    label: {ja: 使用電力量の合計, en: Energy billed}
    unit: kWh
    reading: monthly_energy_rounding
    cases:
      - when: is_hybrid
        value: sum(billed_bands.band_energy) + procured_energy + backup_energy
        other: whole_kwh(unrounded_energy)
      - value: sum(billed_bands.band_energy) + backup_energy
        other: whole_kwh(unrounded_energy)

  levy_reduction:
    clause: 附則1(5)
    label: {ja: 賦課金の減免額, en: Levy relief}
    unit: 円
    applies: levy_reduction_rate > 0%
    cases:
      - reading: levy_relief_base
        value: round_down(full_levy * certified_energy_share * levy_reduction_rate, 1円)
        other: round_down(billed_energy * levy_rate * certified_energy_share * levy_reduction_rate, 1円)

readings:
  levy_relief_base:
    clause: 附則1(5)
    used:
      ja: 減免額は、円に切り捨てた賦課金に使用割合と減免の割合を掛けて求める
      en: Relief is the whole-yen levy times the certified share and the ratio
    why: {ja: 文の係り方が乱れているが、出発点は (4) で算定した金額である, en: "The sentence is garbled, but it starts from the amount of (4)"}
    other: {ja: 切り捨てる前の賦課金から求める, en: It starts from the unrounded levy}
