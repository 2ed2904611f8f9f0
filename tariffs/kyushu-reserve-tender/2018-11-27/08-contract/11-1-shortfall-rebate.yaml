article: {clause: 8(11), ja: 契約電力未達時割戻料金, en: The shortfall rebate}

readings:
  assessed_half_hours:
    clause: 8(11)イ
    used:
      ja: 未達は、上げ指令の開始から運転継続時間内で、平日時間かつ提供可能時間のコマを、復帰まで判定する。
      en: Shortfalls are assessed in weekday and available hours, for the duration or until a recall.
    why:
      ja: 復帰の後に供出の義務はない。算式の分母は、復帰が早くても運転継続時間の全コマである。
      en: Nothing is due after a recall. The formula still divides by the half-hours of the whole duration.
    other:
      ja: 復帰が早くても、次の指令までは運転継続時間の全体を判定する。
      en: The whole duration is assessed in spite of a recall, up to any next activation.

  rebates_on_yearly_price:
    clause: 8(11)
    used:
      ja: 2つの割戻料金の算式の基本料金は、年間の額とする。
      en: Both rebates are shares of the year's basic charge.
    why:
      ja: 8(2)イは入札kW価格を基本料金としている。最初の算式の見出しの「停止割戻料金」は誤記とみる。
      en: 8(2)イ defines the basic charge as the price bid. The first formula's heading names the outage rebate in error.
    other:
      ja: 月毎の基本料金とする。
      en: They are shares of one month's instalment.

  yearly_activation_count:
    clause: 8(11)ロ※1
    used:
      ja: 発動回数は年度全体の回数とし、どの月の割戻しにも同じ値を用いる。
      en: Every month's rebate divides by the activations of the whole year.
    why:
      ja: 割り戻す基本料金が年間の額だからである。九州電力の責による未達があった発動も数える。
      en: The charge that is rebated is the year's. An excused activation counts too.
    other:
      ja: 応札した発動可能回数とする。
      en: It divides by the limit that was bid.

  ninety_percent:
    clause: 8(11)ロ※2
    used:
      ja: 90%以上の供出は実際の電力量で数え、90%未満は0とする。
      en: From 90% of what is due the real energy counts, and under 90% nothing does.
    why:
      ja: 注記は上限を定めるだけで、90%ちょうどには触れていない。95%なら未達度合いは0.05になる。
      en: The note sets only a cap, and omits 90% exactly. Delivering 95% leaves a degree of 0.05.
    other:
      ja: 90%以上なら全量を供出したとみなす。
      en: 90% or more counts as full delivery.

rules:
  assessed_duration:
    clause: 8(11)イ
    label: {ja: 未達を判定する時間, en: Duration assessed}
    value: min(contract_duration, 4 h)

  next_start:
    clause: 8(11)イ
    label: {ja: 次の指令の調整実施, en: Start of the next activation}
    each: activations
    value: next(activations.start by start)

  assessment_end:
    clause: 8(11)イ
    label: {ja: 復帰がない場合の判定の終わり, en: End of the assessment but for a recall}
    each: activations
    cases:
      - when: given(next_start)
        value: min(start + assessed_duration, next_start)
      - value: start + assessed_duration

  is_in_available_hours:
    clause: 3 提供可能時間
    label: {ja: 提供可能時間内である, en: In the available hours}
    each: called_slots
    cases:
      - when: given(contract_available_from) or given(contract_available_to)
        value: contract_available_from <= start_hour <= contract_available_to - 30 min
      - value: readiness_from <= start_hour <= readiness_to - 30 min

  is_assessable:
    clause: 8(11)イ
    label: {ja: 未達判定の対象コマ, en: The half-hour can be assessed}
    each: called_slots
    reading: assessed_half_hours
    value: >-
      activation.direction == up
      and start < activation.start + assessed_duration
      and is_in_weekday_hours
      and is_in_available_hours

  assessable_slots:
    clause: 8(11)イ
    label: {ja: 未達判定の対象コマ数, en: Half-hours that can be assessed}
    each: activations
    value: count(called_slots where activation == this and is_assessable)

  due_energy:
    clause: 8(11)イ
    label: {ja: 契約電力の30分の値, en: Energy due in a half-hour}
    unit: kWh
    value: contract_power * 1 h / 2

  partial_energy:
    clause: 8(11)イ
    label: {ja: 一部供出電力の30分の値, en: Energy of the partial power in a half-hour}
    each: activations
    unit: kWh
    value: partial_power * 1 h / 2

  is_assessed:
    clause: 8(11)イ
    label: {ja: 未達判定の対象である, en: The half-hour is assessed}
    each: called_slots
    value: is_assessable and activation.is_binding

  has_partial_power:
    clause: 8(11)ロ
    label: {ja: 一部供出電力の申し出がある, en: A partial power was accepted}
    each: called_slots
    value: given(activation.partial_power)

  shortfall_degree:
    clause: 8(11)ロ
    label: {ja: 未達度合い, en: Degree of shortfall}
    each: called_slots
    beside: [adjusted_energy]
    type: number
    cases:
      - when: not is_assessed
        value: 0
        note: {ja: 未達判定の対象外, en: Not assessed}
      - clause: 8(11)イ
        when: activation.is_excused
        value: 0
        note: {ja: 九州電力の責による, en: The utility was at fault}
      - when: has_partial_power
        value: >-
          (activation.partial_energy - credited_partial_energy) / due_energy
          + (due_energy - activation.partial_energy) / due_energy
      - value: (due_energy - credited_energy) / due_energy

  activation_shortfall:
    clause: 8(11)ロ
    label: {ja: 発動ごとの未達度合いの合計, en: Shortfall of the activation}
    each: activations
    type: number
    value: sum(called_slots.shortfall_degree where activation == this)

  shortfall_slots:
    clause: 8(11)ロ
    label: {ja: 年間の未達度合いの合計, en: Half-hours of shortfall in the year}
    type: number
    value: sum(activations.activation_shortfall)

  duration_slots:
    clause: 8(11)ロ
    label: {ja: 運転継続時間の30分コマ数, en: Half-hours in the duration}
    value: assessed_duration / 30 min

  rebate_base:
    clause: 8(11)
    label: {ja: 割戻料金の算定に用いる基本料金, en: Basic charge in the rebate formulas}
    reading: rebates_on_yearly_price
    value: contract_price
    other: instalment

  shortfall_factor:
    clause: 8(11)ロ
    label: {ja: 未達の割戻しの倍率, en: Multiplier for shortfalls}
    value: 1.5

  activation_rebate:
    clause: 8(11)ロ
    label: {ja: 契約電力未達時割戻料金, en: Shortfall rebate}
    each: activations
    applies: activation_shortfall != 0
    cases:
      - reading: instalments_in_yen
        value: activation_shortfall / (activation_count * duration_slots) * rebate_base * shortfall_factor
        other: round_down(activation_shortfall / (activation_count * duration_slots) * rebate_base * shortfall_factor, 1円)
        note:
          ja: "{activation_shortfall} コマ ÷（{activation_count} 回 × {duration_slots} コマ）× {rebate_base} × {shortfall_factor}"
          en: "{activation_shortfall} of {activation_count} × {duration_slots} half-hours × {rebate_base} × {shortfall_factor}"

  shortfall_rebate:
    clause: 8(11)ロ
    label: {ja: 年間の契約電力未達時割戻料金, en: Shortfall rebates of the year}
    unit: 円
    value: sum(activations.activation_rebate)

  activation_count:
    clause: 8(11)ロ※1
    label: {ja: 発動回数, en: Number of activations}
    type: number
    reading: yearly_activation_count
    value: max(fewest_activations, count(activations where is_binding))
    other: contract_activation_limit otherwise max(fewest_activations, count(activations where is_binding))

  credited_energy:
    clause: 8(11)ロ※2
    label: {ja: 未達度合いに用いる調整電力量, en: Energy credited}
    each: called_slots
    beside: [adjusted_energy]
    cases:
      - when: adjusted_energy < due_energy * 0.9
        value: 0 kWh
      - when: adjusted_energy < due_energy
        reading: ninety_percent
        value: adjusted_energy
        other: due_energy
      - value: due_energy

  credited_partial_energy:
    clause: 8(11)ロ※3
    label: {ja: 一部供出時の未達度合いに用いる調整電力量, en: Energy credited against the partial power}
    like: credited_energy
    swap: {due_energy: activation.partial_energy}

results: [shortfall_degree, activation_shortfall, shortfall_slots, shortfall_rebate, activation_count]
