article: {clause: 32(8), ja: 接続供給電力量, en: Energy at a supply point}

facts:
  meter:
    clause: 31(1)
    label: {ja: 30分ごとの電力量, en: Half-hour meter readings}
    headers: [30分値, 30分電力量]
    about:
      ja: 指定すると、電力量の合計値は読まない。算定期間の外の行は使わない。
      en: If it is given, the energy totals are not read. Rows outside the period are ignored.
    layout: half_hour_energy
    columns:
      energy:
        label: {ja: 電力量, en: Energy}
        unit: kWh
        min: 0 kWh
        max: 1,000,000 kWh
      reactive_energy:
        clause: 別表5
        label: {ja: 無効電力量, en: Reactive energy}
        headers: [無効量, 遅れ無効電力量]
        about: {ja: 進みは負の値。, en: Negative if leading.}
        unit: kvarh
        min: -1,000,000 kvarh
        max: 1,000,000 kvarh
    usual:
      require: >-
        (supply_voltage != low or meter_max_demand <= 100 kW)
        and (supply_voltage != high or meter_max_demand <= 6,000 kW)
        and (not given(contract_power) or meter_max_demand <= 3 * (contract_power + standby_power) + 10 kW
        or meter_max_demand <= 3 * max(parts.total_contract_power))
        and (not given(previous_max_demands) or count(previous_max_demands) < 3 or given(equipment_increased_on)
        or meter_max_demand <= 3 * (max(previous_max_demands) + standby_power) + 10 kW)
      because:
        ja: "{first(slots.start by slot_metered_energy descending)} からの30分が {max(slots.slot_metered_energy)} と、契約に比べて大きすぎます。エラーコードや単位の誤りではありませんか"
        en: "The half-hour from {first(slots.start by slot_metered_energy descending)} has {max(slots.slot_metered_energy)}, far more than the contract suggests. It may be an error code, or in another unit"

  energy:
    clause: 32(8)
    label: {ja: 電力量（計量値）, en: Energy as metered}
    headers: [電力量, 使用電力量, 使用量, ご使用量]
    unit: kWh
    default: energy_from_other_facts
    routine: true
    min: 0 kWh
    usual:
      max: (3 * max(parts.contract_size) + 2 kW) * length(period)
      require: not given(meter) or abs(energy - meter_energy) <= 1 kWh + 1% * energy
      because:
        ja: "meter の合計は {meter_energy} で、計算にはそちらを使います"
        en: "The half-hours in meter add up to {meter_energy}, and they are what is billed"

  daytime_energy:
    clause: 32(8)
    label: {ja: 昼間時間の電力量（計量値）, en: Daytime energy as metered}
    headers: [昼間電力量, 昼間使用電力量, 昼間使用量, 昼間時間の電力量]
    unit: kWh
    default: meter_daytime_energy
    routine: true
    min: 0 kWh
    usual:
      max: (3 * max(parts.contract_size) + 2 kW) * length(period)
      require: not given(meter) or abs(daytime_energy - meter_daytime_energy) <= 1 kWh + 1% * daytime_energy
      because:
        ja: "meter の合計は {meter_daytime_energy} で、計算にはそちらを使います"
        en: "The half-hours in meter add up to {meter_daytime_energy}, and they are what is billed"

  night_energy:
    clause: 32(8)
    label: {ja: 夜間時間の電力量（計量値）, en: Night energy as metered}
    headers: [夜間電力量, 夜間使用電力量, 夜間使用量, 夜間時間の電力量]
    unit: kWh
    default: meter_night_energy
    routine: true
    min: 0 kWh
    usual:
      max: (3 * max(parts.contract_size) + 2 kW) * length(period)
      require: not given(meter) or abs(night_energy - meter_night_energy) <= 1 kWh + 1% * night_energy
      because:
        ja: "meter の合計は {meter_night_energy} で、計算にはそちらを使います"
        en: "The half-hours in meter add up to {meter_night_energy}, and they are what is billed"

rules:
  # As metered, over the whole period.
  slot_metered_energy:
    clause: 32(8)
    label: {ja: 30分ごとの計量値, en: Energy metered in the half-hour}
    each: slots
    value: meter[start].energy

  meter_energy:
    clause: 32(8)
    label: {ja: 30分値の合計, en: Sum of the meter table}
    value: sum(slots.slot_metered_energy)

  meter_daytime_energy:
    clause: 32(8)
    label: {ja: 昼間時間の30分値の合計, en: Daytime sum of the meter table}
    cases:
      - when: given(meter)
        value: sum(slots.slot_metered_energy where is_daytime)
      - refuse: daytime_energy
        because:
          ja: 昼間時間の電力量が必要です。daytime_energy と night_energy か、30分値の meter を指定してください
          en: Daytime energy is needed. Give daytime_energy and night_energy, or the half-hours as meter

  meter_night_energy:
    clause: 32(8)
    label: {ja: 夜間時間の30分値の合計, en: Night sum of the meter table}
    cases:
      - when: given(meter)
        value: sum(slots.slot_metered_energy where is_night)
      - refuse: night_energy
        because:
          ja: 夜間時間の電力量が必要です。daytime_energy と night_energy か、30分値の meter を指定してください
          en: Night energy is needed. Give daytime_energy and night_energy, or the half-hours as meter

  has_band_totals:
    clause: 32(8)
    label: {ja: 時間帯別の計量値がある, en: Energy is given by time band}
    value: given(daytime_energy) or given(night_energy)

  energy_from_other_facts:
    clause: 32(8)
    label: {ja: 30分値または時間帯別の合計, en: Sum of the half-hours or of the two bands}
    cases:
      - when: given(meter)
        value: meter_energy
      - when: has_band_totals
        value: daytime_energy + night_energy
      - refuse: energy
        because:
          ja: 電力量が必要です。energy か、30分値の meter を指定してください
          en: The period's energy is needed. Give energy, or the half-hours as meter

  metered_energy:
    clause: 32(8)
    label: {ja: 算定期間の計量値, en: Energy metered in the period}
    checks:
      # Each of the three totals may have been rounded by itself.
      - when: >-
          given(energy) and given(daytime_energy) and given(night_energy)
          and abs(energy - daytime_energy - night_energy) > 1 kWh
        refuse: energy
        because:
          ja: "{energy} は、daytime_energy と night_energy の合計 {daytime_energy + night_energy} と一致しません"
          en: "It is {energy}, but daytime_energy and night_energy add up to {daytime_energy + night_energy}"
      - when: given(energy) and (given(daytime_energy) and daytime_energy > energy or given(night_energy) and night_energy > energy)
        refuse: energy
        because:
          ja: "{energy} は、その一部である時間帯別の電力量より小さい値です"
          en: "It is {energy}, which is less than the energy of one of its time bands"
    cases:
      - when: given(meter)
        value: meter_energy
      - when: service_plan == time_of_use and (interval_meter or has_band_totals)
        value: daytime_energy + night_energy
      - value: energy

  slot_energy:
    clause: 32(8)
    label: {ja: 30分ごとの接続供給電力量, en: Energy supplied in the half-hour}
    each: slots
    cases:
      - when: supply_voltage == low
        value: slot_metered_energy * metering_correction
      - reading: half_hour_rounding
        value: whole_kwh(slot_metered_energy * metering_correction)
        other: slot_metered_energy * metering_correction

  supplied_power:
    clause: 32(7)
    label: {ja: 接続供給電力, en: Power supplied in a half-hour}
    takes: {half_hour_energy: kWh}
    unit: kW
    value: half_hour_energy / 30 min

  # The period, cut where the energy rates change.
  starts_stretch:
    clause: 32(8)
    label: {ja: 電力量料金が変わる, en: The energy rates change on this day}
    each: parts
    value: service_on_day != (previous(service_on_day) otherwise service_on_day) or day in revision_days

  stretch_days:
    clause: 32(8)
    label: {ja: 電力量料金が変わる日, en: Days on which the energy rates change}
    cases:
      - when: count(parts) == 1 or not any(parts.starts_stretch)
        value: revision_days
      - reading: energy_split_by_service
        value: parts.day where starts_stretch

  stretches:
    clause: 32(8)
    label: {ja: 電力量料金が同じ期間, en: Runs of days at the same energy rates}
    about:
      ja: 各行を通して読む電力量と電力量料金は、その行の期間とサービスによる。通常の月は1行である。
      en: Energy and its charge, read through a row, are for that row's days and service. An ordinary month is one row.
    rows:
      stretch: split(period, stretch_days)
    with:
      day: first(stretch)
      term_days: stretch

  metered_stretches:
    clause: 32(8)
    label: {ja: 電力量料金のある期間, en: Stretches that have an energy charge}
    checks:
      - when: count(stretches) > 1 and not given(meter) and interval_meter and service_plan != flat and not basic_charge_only
        refuse: meter
        because:
          ja: 期間の途中で電力量料金が変わるため、30分値の meter が必要です
          en: The energy rates change during the period, so the half-hours are needed as meter
    value: stretches where service_plan != flat and not basic_charge_only

  time_of_use_stretches:
    clause: 32(8)
    label: {ja: 時間帯別の期間, en: Stretches on time of use}
    value: metered_stretches where service_plan == time_of_use

  # One stretch's energy on the main line.
  main_energy:
    clause: 32(8)
    label: {ja: 常時の電力量, en: Energy on the main line}
    about:
      ja: term_days の期間の電力量。損失修正を済ませ、合計の四捨五入はしていない。
      en: For the days of term_days, corrected and not yet rounded as a sum.
    cases:
      - when: given(meter)
        value: sum(slots.slot_energy where start in term_days)
      - when: interval_meter
        value: metered_energy * metering_correction
      - when: is_split and any(parts.starts_share)
        clause: 附則7(1)
        reading: spread_then_round
        value: metered_energy * spread_share * metering_correction
        other: sum(rounded_share(metered_energy, p.spread_weight) for p in shares where p.day in term_days) * metering_correction
      - clause: 附則7(1)
        value: metered_energy * spread_share * metering_correction

  main_daytime_energy:
    clause: 32(8)
    label: {ja: 常時の昼間時間の電力量, en: Daytime energy on the main line}
    cases:
      - when: given(meter)
        value: sum(slots.slot_energy where is_daytime and start in term_days)
      - when: interval_meter
        value: daytime_energy * metering_correction
      - clause: 附則7(1)
        value: spread_daytime_energy * metering_correction

  # One stretch's energy as billed, in whole kWh and with the reserve line.
  rounded_night_energy:
    clause: 32(8)
    label: {ja: 常時の夜間時間の電力量, en: Night energy on the main line}
    cases:
      - when: supply_voltage == low
        reading: night_is_the_remainder
        value: whole_kwh(main_energy) - whole_kwh(main_daytime_energy)
        other: whole_kwh(main_energy - main_daytime_energy)
      - value: whole_kwh(main_energy - main_daytime_energy)

  month_rounding_ratio:
    clause: 32(8)
    label: {ja: 1か月分の電力量の四捨五入後と前の比, en: The month's rounded energy over its unrounded energy}
    type: number
    with:
      term_days: period
    cases:
      - when: main_energy == 0 kWh
        value: 1
      - value: whole_kwh(main_energy) / main_energy

  reserve_energy_day:
    clause: 32(8)ただし書
    label: {ja: 予備の電力量を加算する日, en: Day whose rates the reserve's energy bears}
    about: {ja: 予備送電サービスのある最後の日。, en: The last day that has a reserve.}
    value: last(last(part) for parts where reserve_on_day != none) otherwise last(period)

  added_reserve_energy:
    clause: 32(8)ただし書
    label: {ja: 加算する予備の電力量, en: Reserve energy that is added}
    takes: {metered: kWh}
    applies: metered != 0 kWh and reserve_energy_day in term_days
    value: whole_kwh(metered * reserve_correction)

  stretch_daytime_energy:
    clause: 32(8)
    label: {ja: 昼間時間の接続供給電力量, en: Daytime energy supplied}
    checks:
      - when: >-
          given(reserve_energy) and reserve_energy_day in term_days
          and reserve_energy > 0 kWh and reserve_daytime_energy + reserve_night_energy == 0 kWh
        refuse: reserve_daytime_energy
        because:
          ja: 時間帯別では、予備の電力量を reserve_daytime_energy と reserve_night_energy に分けて指定します
          en: On time of use, give the reserve's energy as reserve_daytime_energy and reserve_night_energy
    cases:
      - when: term_days != period
        reading: energy_split_by_service
        value: whole_kwh(main_daytime_energy) + added_reserve_energy(reserve_daytime_energy)
        other: main_daytime_energy * month_rounding_ratio + added_reserve_energy(reserve_daytime_energy)
      - value: whole_kwh(main_daytime_energy) + added_reserve_energy(reserve_daytime_energy)

  stretch_night_energy:
    clause: 32(8)
    label: {ja: 夜間時間の接続供給電力量, en: Night energy supplied}
    cases:
      - when: term_days != period
        reading: energy_split_by_service
        value: rounded_night_energy + added_reserve_energy(reserve_night_energy)
        other: (main_energy - main_daytime_energy) * month_rounding_ratio + added_reserve_energy(reserve_night_energy)
      - value: rounded_night_energy + added_reserve_energy(reserve_night_energy)

  stretch_energy:
    clause: 32(8)
    label: {ja: その期間の接続供給電力量, en: Energy supplied in the stretch}
    cases:
      - when: service_plan == time_of_use
        value: stretch_daytime_energy + stretch_night_energy
      - when: term_days != period
        reading: energy_split_by_service
        value: whole_kwh(main_energy) + added_reserve_energy(reserve_energy)
        other: main_energy * month_rounding_ratio + added_reserve_energy(reserve_energy)
      - value: whole_kwh(main_energy) + added_reserve_energy(reserve_energy)

  # The period, stretch by stretch.
  billed_energy:
    clause: 32(8)
    label: {ja: 接続供給電力量, en: Energy billed}
    unit: kWh
    value: sum(metered_stretches.stretch_energy)

  billed_daytime_energy:
    clause: 32(8)
    label: {ja: 昼間時間の接続供給電力量, en: Daytime energy billed}
    unit: kWh
    value: sum(time_of_use_stretches.stretch_daytime_energy)

  billed_night_energy:
    clause: 32(8)
    label: {ja: 夜間時間の接続供給電力量, en: Night energy billed}
    unit: kWh
    value: sum(time_of_use_stretches.stretch_night_energy)

  energy_charge:
    clause: 20(3)
    label: {ja: 電力量料金, en: Energy charge}
    unit: 円
    cases:
      - when: any(stretch != period for stretches)
        label: {ja: 各期間の電力量料金の合計, en: Energy charge of all the stretches}
        value: sum(metered_stretches.service_energy_charge)
      - value: sum(metered_stretches.service_energy_charge)

  daytime_energy_charge:
    clause: 20(3)
    label: {ja: 昼間時間の電力量料金, en: Daytime energy charge}
    unit: 円
    value: sum(time_of_use_stretches.service_daytime_charge)

  night_energy_charge:
    clause: 20(3)
    label: {ja: 夜間時間の電力量料金, en: Night energy charge}
    unit: 円
    value: sum(time_of_use_stretches.service_night_charge)

readings:
  half_hour_rounding:
    clause: 6(4)
    used:
      ja: 高圧と特別高圧では、30分ごとに 1 kWh 単位に四捨五入してから合計する
      en: Above low voltage each half-hour is rounded to 1 kWh before it is added
    why: {ja: 30分値の端数を残すとされているのは低圧だけである, en: Only low-voltage half-hours are exempt from rounding}
    other: {ja: 合計だけを四捨五入する, en: Only the sum is rounded}

  night_is_the_remainder:
    clause: 32(8)
    used:
      ja: 低圧の夜間電力量は、四捨五入した合計から四捨五入した昼間を引いて求める
      en: Low-voltage night energy is the rounded total less the rounded daytime
    why: {ja: ただし書が低圧の2つの時間帯別サービスを名指ししている, en: The proviso names the two low-voltage services}
    other: {ja: 時間帯ごとに四捨五入する, en: Each band is rounded by itself}

  energy_split_by_service:
    clause: 32(8)
    used:
      ja: 電力量はサービスが変わる日でだけ区切り、区切った期間ごとに四捨五入する
      en: Energy is split only where the service changes, and each stretch is rounded by itself
    why: {ja: 単価が変わるのはその場合だけである, en: Only then does the rate differ}
    other:
      ja: 1月分を四捨五入してから、各期間と時間帯の電力量の比で按分する
      en: The month is rounded once, and shared out by the energy of each stretch and band

results:
  - energy_charge
  - daytime_energy_charge
  - night_energy_charge
  - billed_energy
  - billed_daytime_energy
  - billed_night_energy
