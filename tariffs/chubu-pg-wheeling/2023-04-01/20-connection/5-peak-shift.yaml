article: {clause: 20(5), ja: ピークシフト割引, en: Peak-shift discount}

facts:
  peak_shift_power:
    clause: 20(5)ロ
    label: {ja: ピークシフト電力, en: Peak-shift power}
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW

  annual_source_max_demand:
    clause: 20(5)ロ
    label: {ja: 1年を通じての昼間（移行元）時間の最大値, en: The year's highest demand in the hours that load leaves}
    about: {ja: 指定すると、ピークシフト電力の上限を確かめる。, en: "If it is given, peak-shift power is tested against its limit."}
    unit: kW
    min: 0 kW

  peak_shift_cancelled_on:
    clause: 20(5)ハ
    label: {ja: ピークシフトの解消日, en: Day on which peak shift was cancelled}
    type: date
    require: peak_shift_cancelled_on in period
    because: {ja: 算定期間内の日を指定します, en: The day lies in the period}

  peak_shift_since:
    clause: 20(5)ハ
    label: {ja: ピークシフトの適用日, en: Day from which peak shift has applied}
    type: date

  peak_shift_discounts_to_date:
    clause: 20(5)ハ
    label: {ja: 既に適用したピークシフト割引額, en: Peak-shift discounts of earlier periods}
    unit: 円
    min: 0円
    because: {ja: 割引額は正の値で書きます, en: Write the discounts as a positive amount}

rules:
  peak_shift_rate:
    clause: 20(5)イ
    label: {ja: ピークシフト割引単価, en: Peak-shift rate}
    cases:
      - when: supply_voltage == high
        value: 278円30銭/kW
      - value: 212円30銭/kW

  full_peak_shift_discount:
    clause: 20(5)イ
    label: {ja: ピークシフト割引, en: Peak-shift discount}
    reading: one_cut_after_discounts
    cases:
      - when: shifts_to_light_load
        clause: 附則10(2)
        value: peak_shift_in_force * peak_shift_rate
      - value: peak_shift_in_force * peak_shift_rate

  earned_peak_shift_discount:
    clause: 20(5)イただし書
    label: {ja: 半額の適用後のピークシフト割引額, en: Peak-shift discount after any halving}
    adjusts: full_peak_shift_discount
    cases:
      - when: is_unused and shifts_to_light_load
        clause: 附則10(2)
        label: {ja: 不使用月の割引半額, en: Half discount in a month of no use}
        note: {ja: "{full_peak_shift_discount} の半額", en: "half of {full_peak_shift_discount}"}
        value: full_peak_shift_discount / 2
      - when: is_unused
        label: {ja: 不使用月の割引半額, en: Half discount in a month of no use}
        note: {ja: "{full_peak_shift_discount} の半額", en: "half of {full_peak_shift_discount}"}
        value: full_peak_shift_discount / 2
      - value: full_peak_shift_discount

  peak_shift_limit:
    clause: 20(5)ロ
    label: {ja: ピークシフト電力の上限, en: Limit on peak-shift power}
    unit: kW
    value: max(0 kW, total_contract_power - whole_kw(annual_source_max_demand))

  accepted_peak_shift_power:
    clause: 20(5)ロ
    label: {ja: 条件を満たすピークシフト電力, en: Peak-shift power that meets the conditions}
    checks:
      - when: supply_voltage == low or service_plan == energy_only or is_temporary_service
        refuse: peak_shift_power
        because:
          ja: ピークシフト割引は、高圧と特別高圧の標準・時間帯別接続送電サービスに限られます
          en: Peak shift is for the standard and time-of-use services at high and extra-high voltage only
      - when: given(annual_source_max_demand) and peak_shift_on_day > peak_shift_limit
        refuse: peak_shift_power
        because:
          ja: ピークシフト電力 {peak_shift_on_day} が上限の {peak_shift_limit} をこえています
          en: Peak-shift power of {peak_shift_on_day} is over its limit of {peak_shift_limit}
    value: peak_shift_on_day

  source_max_demand:
    clause: 20(5)ロ
    label: {ja: この期間の昼間（移行元）時間の最大値, en: The period's highest demand in the hours that load leaves}
    unit: kW
    value: whole_kw(supplied_power(max(slots.slot_energy where is_source_time) otherwise 0 kWh))

  peak_shift_in_force:
    clause: 20(5)ハ
    label: {ja: 適用中のピークシフト電力, en: Peak-shift power in force}
    applies: peak_shift_on_day != 0 kW
    cases:
      - when: given(peak_shift_cancelled_on) and day >= peak_shift_cancelled_on
        reading: peak_shift_stops_at_once
        value: 0 kW
        other: accepted_peak_shift_power
      - value: accepted_peak_shift_power

  is_peak_shift_cancelled_early:
    clause: 20(5)ハ
    label: {ja: 適用後1年に満たない解消, en: Cancelled within the first year}
    value: given(peak_shift_cancelled_on) and peak_shift_cancelled_on < first_anniversary(peak_shift_since)

  monthly_peak_shift_discount:
    clause: 20(5)
    label: {ja: 1か月のピークシフト割引額, en: Peak-shift discount for a month}
    cases:
      - when: peak_shift_in_force == 0 kW
        value: 0円
      - when: is_peak_shift_cancelled_early
        clause: 20(5)ハ
        reading: peak_shift_stops_at_once
        value: 0円
        other: peak_shift_discount_after_suspension
      - value: peak_shift_discount_after_suspension

  peak_shift_clawback:
    clause: 20(5)ハ
    label: {ja: ピークシフト割引額の加算, en: Peak-shift discounts paid back}
    unit: 円
    one_line: true
    applies: is_peak_shift_cancelled_early
    note:
      ja: "{peak_shift_cancelled_on} に1年未満で解消"
      en: cancelled on {peak_shift_cancelled_on}, within a year
    cases:
      - when: shifts_to_light_load
        clause: 附則10(2)
        reading: peak_shift_stops_at_once
        value: peak_shift_discounts_to_date
      - reading: peak_shift_stops_at_once
        value: peak_shift_discounts_to_date

readings:
  peak_shift_stops_at_once:
    clause: 20(5)ハ
    used:
      ja: 割引は解消日から止まり、1年未満の解消ならその期間は割り引かない
      en: The discount stops on the day of cancellation, and within the first year that period gets none
    why: {ja: その期間に割り引いても、同じ月に加算し直すことになる, en: Whatever it got would be added back in the same bill}
    other: {ja: 解消した月は月末まで割り引く, en: The month of cancellation keeps its whole discount}

results: [peak_shift_clawback, peak_shift_limit, source_max_demand]
