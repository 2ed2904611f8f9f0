article: {clause: 6(2), ja: 常時供給電力の料金, en: Charges for the regular supply}

results: [billed_power_factor, band_energy, band_charge, energy_charge]

rules:
  full_basic_charge:
    clause: 6(2)イ
    label: {ja: 基本料金, en: Basic charge}
    value: power_on_day * basic_rate

  is_unused:
    clause: 6(2)イただし書
    label: {ja: まったく電気を使用しない月, en: A month of no use}
    cases:
      - when: is_reserve_drawn or backup_used or regular_energy < 1 kWh
        reading: meaning_of_no_use
        value: supplied_energy == 0 kWh
        other: whole_kwh(supplied_energy) == 0 kWh
      - value: false

  unused_basic_charge:
    clause: 6(2)イただし書
    label: {ja: 不使用月の半額, en: Half charge for no use}
    note: {ja: 基本料金の半分, en: half of the charge}
    adjusts: full_basic_charge
    value: full_basic_charge * 0.5

  standard_power_factor:
    clause: 6(2)ロ
    label: {ja: 基準の力率, en: Standard power factor}
    value: 85%

  billed_power_factor:
    clause: 6(2)ロ
    label: {ja: 料金の算定に使う力率, en: Power factor billed}
    unit: "%"
    cases:
      - when: is_unused
        value: 85%
      - value: measured_power_factor

  power_factor_adjustment:
    clause: 6(2)ロ
    label: {ja: 力率割引・割増し, en: Power factor adjustment}
    cases:
      - when: billed_power_factor >= standard_power_factor
        label: {ja: 力率割引, en: Power factor discount}
        note:
          ja: "力率 {billed_power_factor}: 基本料金の {billed_power_factor - standard_power_factor}"
          en: "at {billed_power_factor}, {billed_power_factor - standard_power_factor} of the charge"
        value: full_basic_charge * (standard_power_factor - billed_power_factor)
      - label: {ja: 力率割増し, en: Power factor surcharge}
        note:
          ja: "力率 {billed_power_factor}: 基本料金の {standard_power_factor - billed_power_factor}"
          en: "at {billed_power_factor}, {standard_power_factor - billed_power_factor} of the charge"
        value: full_basic_charge * (standard_power_factor - billed_power_factor)

  monthly_basic_charge:
    clause: 6(2)イ
    label: {ja: 「1月」の基本料金, en: Basic charge for a whole month}
    cases:
      - when: is_unused
        value: to_sen(unused_basic_charge)
      - value: to_sen(full_basic_charge + power_factor_adjustment)

  regular_energy:
    clause: 6(2)ハ
    label: {ja: 常時供給電力の使用電力量, en: Energy of the regular supply}
    cases:
      - when: backup_is_on_main_meter
        value: metered_energy - shared_backup_energy
      - value: metered_energy

  slot_regular_energy:
    clause: 6(2)ハ
    label: {ja: 30分ごとの常時供給電力の使用電力量, en: Regular energy of the half-hour}
    each: slots
    cases:
      - when: backup_is_on_main_meter
        value: slot_energy - slot_backup_energy
      - value: slot_energy

  bands_in_period:
    clause: 6(2)ハ
    label: {ja: 算定期間にある時間帯, en: Bands that occur in the period}
    type: list of bands
    cases:
      - when: rate_plan == flat
        value: [all_day]
      - value: b for b in bands where half_hours_in(b) > 0

  half_hours_in:
    clause: 6(2)ハ
    label: {ja: 時間帯に属する30分の数, en: Half-hours in a band}
    takes: {band: bands}
    value: count(slots where slot_band == band)

  billed_bands:
    clause: 6(2)ハ
    label: {ja: 電力量料金の時間帯, en: Bands billed}
    rows:
      band: bands_in_period

  band_energy:
    clause: 6(2)ハ
    label: {ja: 時間帯ごとの使用電力量, en: Energy in the band}
    each: billed_bands
    unit: kWh
    reading: monthly_energy_rounding
    cases:
      - when: is_hybrid
        value: whole_kwh(sum(slots.slot_fixed_energy where slot_band == band))
      - when: rate_plan == flat
        value: whole_kwh(supplied_energy)
      - value: whole_kwh(sum(slots.slot_supplied_energy where slot_band == band))

  band_charge:
    clause: 6(2)ハ
    label: {ja: 電力量料金, en: Energy charge}
    each: billed_bands
    unit: 円
    cases:
      - when: band_energy == 0 kWh
        value: 0円
      - value: to_sen(band_energy * energy_rates[band].rate)

  energy_charge:
    clause: 6(2)ハ
    label: {ja: 電力量料金, en: Energy charge}
    unit: 円
    cases:
      - when: is_hybrid
        value: sum(billed_bands.band_charge) + procured_energy_charge
      - value: sum(billed_bands.band_charge)

readings:
  meaning_of_no_use:
    clause: 6(2)
    used:
      ja: 不使用とは常時と予備の電力量が丸める前にちょうど 0 のことで、自家発補給は数えない
      en: No use means exactly no regular or reserve energy before rounding; backup does not count
    why:
      ja: 予備だけを使った月は 7(2)ロ で常時と同じに扱われるので、計量した力率を使う。自家発補給だけを使った月は常時の力率を 85% とし、自家発補給の基本料金と契約超過金には計量した力率を使う
      en: A reserve-only month is billed as regular under 7(2)ロ, so it takes the measured power factor. In a backup-only month the regular supply takes 85%, and the backup's basic and excess charges the measured figure
    other: {ja: 四捨五入後の電力量が 0 なら不使用とし、力率を 85% とする, en: "Energy that rounds to zero is no use, at 85%"}
