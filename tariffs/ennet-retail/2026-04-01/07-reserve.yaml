article: {clause: "7", ja: 予備電力, en: Reserve supply}

results: [billed_reserve_power]

facts:
  reserve_supply:
    clause: "7"
    label: {ja: 予備電力の契約, en: A reserve supply is contracted}
    about: {ja: 予備線と予備電源の料金の計算は同じである。, en: A reserve line and a reserve source are priced alike.}
    type: yes_no
    default: false
    routine: true

  reserve_used:
    clause: "7"
    label: {ja: 予備電力の使用, en: The reserve was used}
    type: yes_no
    default: false
    require: not reserve_used or reserve_supply
    because: {ja: 予備電力の契約 (reserve_supply) がありません, en: No reserve is contracted (reserve_supply)}

  reserve_contract_power:
    clause: 7(1)
    label: {ja: 予備電力の契約電力, en: Reserve contract power}
    unit: kW
    default: power_on_day
    above: 0 kW

  reserve_voltage:
    clause: 7(2)
    label: {ja: 予備電力の供給電圧, en: Reserve supply voltage}
    type: voltages
    default: voltage
    routine: true

  reserve_basic_rate:
    clause: 7(2)イ
    label: {ja: 予備電力の基本料金単価, en: Reserve basic rate}
    unit: 円/kW
    min: 0円/kW
    usual: {max: "2,000円/kW"}

  reserve_meter:
    clause: 7(2)ロ
    label: {ja: 予備電力の30分ごとの使用電力量, en: Half-hourly readings of the reserve}
    headers: [予備電力の30分値]
    layout: half_hour_energy
    columns:
      energy:
        label: {ja: 電力量, en: Energy}
        unit: kWh
        min: 0 kWh
        max: 1,000,000 kWh
        usual:
          require: reserve_used or energy == 0 kWh or start not in period
          because:
            ja: "reserve_used が true でないため、この電力量は料金に入りません"
            en: "It is not billed, since reserve_used is not true"
    usual:
      require: max(reserve_meter[start].energy for slots) <= (3 * max(reserve_contract_power, billed_contract_power) + 10 kW) * 30 min
      because:
        ja: "{first(slots.start by reserve_meter[start].energy descending)} からの30分が {max(reserve_meter[start].energy for slots)} と、契約に比べて大きすぎます。エラーコードや単位の誤りではありませんか"
        en: "The half-hour from {first(slots.start by reserve_meter[start].energy descending)} has {max(reserve_meter[start].energy for slots)}, far more than the contract suggests. It may be an error code, or in another unit"

  reserve_energy:
    clause: 7(2)ロ
    label: {ja: 予備電力の使用電力量, en: Reserve energy}
    unit: kWh
    default: reserve_meter_total
    routine: true
    min: 0 kWh
    usual:
      require: reserve_used or reserve_energy == 0 kWh
      because:
        ja: "reserve_used が true でないため、この電力量は料金に入りません"
        en: "It is not billed, since reserve_used is not true"

rules:
  is_reserve_drawn:
    clause: "7"
    label: {ja: この月に予備電力を使用した, en: The reserve was drawn on this month}
    value: (reserve_supply or given(reserve_used)) and reserve_used

  reserve_power:
    clause: 7(1)
    label: {ja: 予備電力の契約電力（修正前）, en: Reserve contract power before correction}
    value: whole_kw(reserve_contract_power)

  reserve_factor:
    clause: 7(2)ただし書
    label: {ja: 予備電力を常時の電圧に直す倍率, en: Factor that brings the reserve to the regular voltage}
    cases:
      - when: voltage == extra_high and reserve_voltage == high
        reading: reserve_correction
        value: loss_factor
      - value: 1

  corrected_reserve_power:
    clause: 7(2)ただし書
    label: {ja: 予備電力の契約電力（修正後）, en: Corrected reserve contract power}
    value: whole_kw(reserve_power * reserve_factor)

  billed_reserve_power:
    clause: 7(2)
    label: {ja: 料金の算定に使う予備電力の契約電力, en: Reserve contract power billed}
    unit: kW
    applies: reserve_supply
    value: max(corrected_reserve_power for parts)

  monthly_reserve_charge:
    clause: 7(2)イ
    label: {ja: 予備電力 基本料金, en: Reserve basic charge}
    value: to_sen(corrected_reserve_power * reserve_basic_rate)

  reserve_meter_total:
    clause: 7(2)ロ
    label: {ja: 予備電力の30分値の合計, en: Sum of the reserve's half-hours}
    value: sum(reserve_meter[start].energy for slots)

  has_reserve_totals_only:
    clause: 7(2)ロ
    label: {ja: 予備電力の30分値がなく合計だけがある, en: Only the reserve's totals are given}
    checks:
      - when: given(reserve_energy) and given(reserve_meter) and reserve_energy != reserve_meter_total
        refuse: reserve_energy
        because:
          ja: "reserve_meter の合計 {reserve_meter_total} と一致しません。どちらか一方を指定します"
          en: "It differs from the {reserve_meter_total} in reserve_meter; give one or the other"
    value: given(reserve_energy) and not given(reserve_meter)

  supplied_energy:
    clause: 7(2)ロ
    label: {ja: 常時供給電力と予備電力の使用電力量, en: Regular and reserve energy}
    cases:
      - when: not is_reserve_drawn
        value: regular_energy
      - when: has_reserve_totals_only
        value: regular_energy + reserve_energy * reserve_factor
      - when: has_totals_only and not given(reserve_meter)
        refuse: reserve_energy
        because: {ja: 予備電力を使用した月には、その使用電力量が必要です, en: "The reserve was used, so its energy is needed"}
      - value: regular_energy + reserve_meter_total * reserve_factor

  slot_supplied_energy:
    clause: 7(2)ロ
    label: {ja: 30分ごとの使用電力量, en: Energy of the half-hour}
    each: slots
    cases:
      - when: is_reserve_drawn
        label: {ja: 30分ごとの常時供給電力と予備電力の使用電力量, en: Regular and reserve energy of the half-hour}
        value: slot_regular_energy + reserve_meter[start].energy * reserve_factor
      - value: slot_regular_energy

readings:
  reserve_correction:
    clause: 7(2)
    used:
      ja: 高圧の予備電力は 5(1) の損失率で修正し、超過の判定には修正前の kW を使う
      en: A high-voltage reserve is corrected at the loss rate of 5(1), but its excess is judged uncorrected
    why:
      ja: 7(2) に率の定めがない。修正後の契約電力は 1 kW に丸め、電力量は丸める前に常時と合算する。超過は同じ電圧の値どうしで比べる
      en: 7(2) names no rate. The corrected power is rounded to 1 kW, and the energy joins regular energy before rounding. Excess compares like with like
    other: {ja: 修正後の契約電力を計量のままの最大需要電力と比べる, en: The corrected contract is compared with the raw demand}
