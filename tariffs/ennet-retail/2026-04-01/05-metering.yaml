article: {clause: "5", ja: 計量に関する取扱い, en: Metering}

facts:
  meter:
    clause: 5(1)
    label: {ja: 30分ごとの使用電力量, en: Half-hourly meter readings}
    headers: [30分値, 30分電力量]
    about:
      ja: 算定期間のすべての30分値。単価が1つの標準メニューでは、使用電力量と最大需要電力で代えられる。
      en: Every half-hour of the period. On the standard menu with a single rate, the energy and the maximum demand will do in its place.
    layout: half_hour_energy
    columns:
      energy:
        label: {ja: 電力量, en: Energy}
        unit: kWh
        min: 0 kWh
        max: 1,000,000 kWh
    usual:
      require: >-
        (voltage != high or meter_peak <= 6,000 kW)
        and (not given(contract_power) or meter_peak <= 3 * (largest_agreed_power + (backup_contract_power otherwise 0 kW)))
        and (not given(demand_history) or count(demand_history) < 3
        or meter_peak <= 3 * (max(demand_history.max_demand) + (backup_contract_power otherwise 0 kW)) + 10 kW)
      because:
        ja: "{first(slots.start by slot_reading descending)} からの30分が {max(slots.slot_reading)} と、契約に比べて大きすぎます。エラーコードや単位の誤りではありませんか"
        en: "The half-hour from {first(slots.start by slot_reading descending)} has {max(slots.slot_reading)}, far more than the contract suggests. It may be an error code, or in another unit"

  metered_at_other_voltage:
    clause: 5(1)
    label: {ja: 計量電圧が供給電圧と異なる, en: Metered at another voltage}
    type: yes_no
    default: false
    routine: true

  metering_loss_rate:
    clause: 5(1)
    label: {ja: 損失率, en: Metering loss rate}
    unit: "%"
    default: 3%
    min: 0.2%
    below: 100%
    or_zero: true
    usual: {max: 20%}

rules:
  slots:
    clause: 5(1)
    label: {ja: 算定期間の各30分, en: Half-hours of the period}
    rows:
      start: half_hours(period)

  slot_reading:
    clause: 5(1)
    label: {ja: 30分ごとの計量値, en: Reading of the half-hour}
    each: slots
    value: meter[start].energy

  meter_total:
    clause: 5(1)
    label: {ja: 30分値の合計, en: Sum of the half-hours}
    value: sum(slots.slot_reading)

  has_totals_only:
    clause: 5(1)
    label: {ja: 30分値がなく合計だけがある, en: Only the period's totals are given}
    checks:
      - when: given(energy) and given(meter) and energy != meter_total
        refuse: energy
        because:
          ja: "meter の合計 {meter_total} と一致しません。どちらか一方を指定します"
          en: "It differs from the {meter_total} in meter; give one or the other"
    value: given(energy) and not given(meter)

  loss_factor:
    clause: 5(1)
    label: {ja: 損失率による修正の倍率, en: Factor that corrects for losses}
    reading: losses_are_added
    unit: number
    value: 1 + metering_loss_rate
    other: 1 / (1 - metering_loss_rate)

  metering_factor:
    clause: 5(1)
    label: {ja: 計量値に掛ける倍率, en: Factor on the meter's figures}
    cases:
      - when: metered_at_other_voltage
        value: loss_factor
      - value: 1

  slot_energy:
    clause: 5(1)
    label: {ja: 30分ごとの使用電力量（修正後）, en: Corrected energy of the half-hour}
    each: slots
    value: slot_reading * metering_factor

  metered_energy:
    clause: 5(1)
    label: {ja: 使用電力量（修正後）, en: Corrected energy}
    cases:
      - when: has_totals_only
        value: energy * metering_factor
      - value: meter_total * metering_factor

  metered_demand:
    clause: 5(1)
    label: {ja: 計量された最大需要電力, en: Maximum demand at the meter}
    cases:
      - when: backup_supply == shared_meter and not has_totals_only
        value: whole_kw(meter_peak * metering_factor)
      - when: given(max_demand) or not has_totals_only
        value: whole_kw(max_demand * metering_factor)
      - when: energy == 0 kWh
        value: 0 kW
      - refuse: max_demand
        because:
          ja: meter の代わりに energy を指定するときは、最大需要電力も必要です
          en: With energy in place of meter, the maximum demand must be given too

readings:
  losses_are_added:
    clause: 5(1)
    used: {ja: 計量値に (1 + 損失率) を掛ける, en: Metered figures are multiplied by 1 + the loss rate}
    why:
      ja: 変圧器の二次側で計量するときの通例である。主の計量器の値だけを、丸める前に修正する
      en: That is the usual add-on for a meter behind the transformer. It applies to the main meter alone, before rounding
    other: {ja: (1 − 損失率) で割る, en: They are divided by 1 − the loss rate}

no_calculation:
  - clause: 5(2)
    ja: 計量できなかったときは、協議で決めた値を入力する
    en: When the meter fails, the agreed figures are entered as facts
  - clause: 5(3)
    ja: 計量器の検定が切れたときも、協議で決めた値を入力する
    en: So are those agreed when a meter's certificate has lapsed
