article: {clause: 附則1, ja: 再生可能エネルギー発電促進賦課金, en: Renewable energy levy}

results: [levy_rate, billed_energy, levy_reduction, renewable_levy]

facts:
  levy_rates:
    clause: 附則1(1)
    label: {ja: 賦課金単価, en: Levy rates}
    key: year
    columns:
      year:
        label: {ja: 告示の年, en: Year of the notice}
        unit: number
        usual: {min: 2012, max: 2100}
      rate:
        label: {ja: 単価, en: Rate}
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 10円/kWh}

  levy_reduction_rate:
    clause: 附則1(5)
    label: {ja: 政令で定める減免の割合, en: Relief for a certified site}
    unit: "%"
    default: 0%
    routine: true
    above: 1%
    max: 100%
    or_zero: true

  certified_energy_share:
    clause: 附則1(5)
    label: {ja: 認定事業の使用割合, en: Share of energy in the certified business}
    unit: "%"
    default: 100%
    above: 1%
    max: 100%
    or_zero: true

rules:
  levy_year:
    clause: 附則1(2)
    label: {ja: 適用する告示の年, en: Year of the notice that applies}
    cases:
      - when: month_number(billing_month) >= 5
        value: year(billing_month)
      - value: year(billing_month) - 1

  levy_rate:
    clause: 附則1(1)
    label: {ja: 賦課金単価, en: Levy rate}
    unit: 円/kWh
    value: levy_rates[levy_year].rate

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

  full_levy:
    clause: 附則1(4)
    label: {ja: 再エネ賦課金, en: Renewable levy}
    value: round_down(billed_energy * levy_rate, 1円)

  levy_reduction:
    clause: 附則1(5)
    label: {ja: 賦課金の減免額, en: Levy relief}
    unit: 円
    cases:
      - when: levy_reduction_rate == 0%
        value: 0円
      - reading: levy_relief_base
        value: round_down(full_levy * certified_energy_share * levy_reduction_rate, 1円)
        other: round_down(billed_energy * levy_rate * certified_energy_share * levy_reduction_rate, 1円)

  renewable_levy:
    clause: 附則1(5)
    label: {ja: 再生可能エネルギー発電促進賦課金, en: Renewable levy after relief}
    unit: 円
    value: full_levy - levy_reduction

readings:
  levy_relief_base:
    clause: 附則1(5)
    used:
      ja: 減免額は、円に切り捨てた賦課金に使用割合と減免の割合を掛けて求める
      en: Relief is the whole-yen levy times the certified share and the ratio
    why: {ja: 文の係り方が乱れているが、出発点は (4) で算定した金額である, en: "The sentence is garbled, but it starts from the amount of (4)"}
    other: {ja: 切り捨てる前の賦課金から求める, en: It starts from the unrounded levy}
