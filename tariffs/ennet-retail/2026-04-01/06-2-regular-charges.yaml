article: {clause: 6(2), ja: 常時供給電力の料金, en: Charges for the regular supply}

results: [billed_power_factor, band_energy, band_charge, energy_charge]

uses:
  - from: power_factor
    clause: 6(2)ロ
    with:
      power_factor: power_factor
      measured_power_factor: measured_power_factor
      is_unused: is_unused
      full_basic_charge: full_basic_charge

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

  monthly_basic_charge:
    clause: 6(2)イ
    label: {ja: 1か月の基本料金, en: Basic charge for a whole month}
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

  bands_that_occur:
    clause: 6(2)ハ
    label: {ja: 30分が一つでも属する時間帯, en: Bands that hold a half-hour}
    type: list of bands
    value: b for b in bands where half_hours_in(b) > 0

  # The cases after the first differ only in the words that the workings give the bands.
  bands_in_period:
    clause: 6(2)ハ
    label: {ja: 算定期間にある時間帯, en: Bands that occur in the period}
    type: list of bands
    by: rate_plan
    cases:
      flat: "[all_day]"
      seasonal:
        note:
          ja: "夏季は{hours.summer_days}、ほかはその他季"
          en: "Summer is {hours.summer_days}, and the rest is the other seasons"
        value: bands_that_occur
      weekday_holiday:
        - when: has_seasons
          note:
            ja: "休日は土曜日、日曜日、祝日と別表に掲げる日で、ほかは平日。夏季は{hours.summer_days}"
            en: "Holidays are Saturdays, Sundays, national holidays and listed days, and the rest are weekdays. Summer is {hours.summer_days}"
          value: bands_that_occur
        - note:
            ja: 休日は土曜日、日曜日、祝日と別表に掲げる日で、ほかは平日
            en: Holidays are Saturdays, Sundays, national holidays and listed days, and the rest are weekdays
          value: bands_that_occur
      time_of_use:
        - when: has_seasons
          note:
            ja: "{hours.peak_band}は夏季（{hours.summer_days}）の{first(hours.peak_hours)}～{last(hours.peak_hours)}、昼間時間はそれ以外の{first(hours.daytime_hours)}～{last(hours.daytime_hours)}で、どちらも日曜日、祝日と別表に掲げる日を除く。ほかは夜間時間"
            en: "{hours.peak_band} is {first(hours.peak_hours)} to {last(hours.peak_hours)} in summer ({hours.summer_days}) and daytime is the rest of {first(hours.daytime_hours)} to {last(hours.daytime_hours)}, except on Sundays, national holidays and listed days. All else is night"
          value: bands_that_occur
        - note:
            ja: "昼間時間は日曜日、祝日と別表に掲げる日を除く{first(hours.daytime_hours)}～{last(hours.daytime_hours)}。ほかは夜間時間"
            en: "Daytime is {first(hours.daytime_hours)} to {last(hours.daytime_hours)}, except on Sundays, national holidays and listed days. The rest is night"
          value: bands_that_occur
      weekend:
        note:
          ja: "週末時間は土曜日、日曜日、祝日と別表に掲げる日。ピーク時間はそれ以外の日の夏季（{hours.summer_days}）の{first(hours.peak_hours)}～{last(hours.peak_hours)}。ほかは平日"
          en: "The weekend is Saturdays, Sundays, national holidays and listed days. Peak is {first(hours.peak_hours)} to {last(hours.peak_hours)} on other days in summer ({hours.summer_days}). The rest is weekday"
        value: bands_that_occur
      four_band:
        note:
          ja: 朝時間は8時〜13時、昼時間は13時〜16時、晩時間は16時〜22時で、日曜日、祝日と別表に掲げる日を除く。ほかは夜間時間
          en: Morning is 08:00 to 13:00, midday 13:00 to 16:00 and evening 16:00 to 22:00, except on Sundays, national holidays and listed days. The rest is night
        value: bands_that_occur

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
        note:
          ja: "{band}の使用電力量が 0 kWh である"
          en: "No energy was used in the band “{band}”"
        value: 0円
      - value: to_sen(band_energy * energy_rates[band].rate)

  energy_charge:
    clause: 6(2)ハ
    label: {ja: 電力量料金, en: Energy charge}
    unit: 円
    cases:
      - when: is_hybrid
        label: {ja: 電力量料金（市場調達分を含む）, en: Energy charge with the market part}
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
