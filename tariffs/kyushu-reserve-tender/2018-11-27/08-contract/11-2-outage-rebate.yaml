article: {clause: 8(11) 停止, ja: 停止割戻料金と割戻しの上限, en: The outage rebate and the cap on both}

# 8(11) letters its two rebates separately. `8(11) 停止` is the second; only that one has a ハ.

readings:
  partial_outage:
    clause: 8(11) 停止 ロ※
    used:
      ja: 一部供出の日は、供出できない電力量の割合（時間は各4時間まで）で数える。
      en: A partial outage counts as the share of energy lost, over four hours at most.
    why:
      ja: 算式の分数が崩れており、運転可能時間の定義もない。運転継続時間と読み、日数は0以上とする。
      en: The printed fraction is garbled and its hours are undefined. They are read as the duration, and no day counts below zero.
    other:
      ja: 時間に4時間の上限を設けない。
      en: The hours are not capped.

  cap_in_time_order:
    clause: 8(11)ハ
    used:
      ja: 割戻しは早い月から年間の上限まで差し引き、月の額が負なら契約者が支払う。
      en: Rebates come off in time order up to the year's cap, and the contractor pays a month that goes negative.
    why:
      ja: 上限は年間の額にだけあり、繰越しの定めがない。
      en: The only cap is on the year, and nothing provides for a carry.
    other:
      ja: その月の基本料金を超える分は翌月に繰り越し、3月に残りをすべて精算する。
      en: What exceeds a month's instalment is carried to the next, and March settles all that is left.

rules:
  outage_days:
    clause: 8(11) 停止 ロ
    label: {ja: 厳気象発生月の平日停止日数, en: Outage days}
    unit: days
    value: sum(outages.outage_weight)

  severe_weekdays:
    clause: 8(11) 停止 ロ
    label: {ja: 厳気象発生月の平日数合計, en: Weekdays of the severe months}
    about:
      ja: 契約の初月にかかわらず、年度全体で数える。
      en: Those of the whole fiscal year, whenever the contract starts.
    unit: days
    value: count(d for d in delivery_year where is_in_severe_month(d) and is_weekday(d)) * 1 day

  outage_rebate:
    clause: 8(11) 停止 ロ
    label: {ja: 停止割戻料金, en: Outage rebate}
    unit: 円
    applies: outage_days != 0 days
    cases:
      - reading: instalments_in_yen
        value: outage_days / severe_weekdays * rebate_base
        other: round_down(outage_days / severe_weekdays * rebate_base, 1円)

  full_run:
    clause: 8(11) 停止 ロ※
    label: {ja: 修正の基準となる時間, en: Hours of a full run}
    value: 4 h

  share_of_run:
    clause: 8(11) 停止 ロ※
    label: {ja: 運転可能時間の割合, en: Share of a full run}
    takes: {duration: h}
    reading: partial_outage
    value: min(duration, full_run) / full_run
    other: duration / full_run

  supplied_share:
    clause: 8(11) 停止 ロ※
    label: {ja: 一部供出の割合, en: Share still supplied}
    each: outages
    value: partial_power * share_of_run(partial_duration) / (contract_power * share_of_run(contract_duration))

  outage_weight:
    clause: 8(11) 停止 ロ※
    label: {ja: 修正後の停止日数, en: Days that the outage counts for}
    each: outages
    unit: days
    cases:
      - clause: 8(10)イ
        when: not is_outage_day
        value: 0 days
      - when: given(partial_power) and partial_power > 0 kW
        value: 1 day * max(0, 1 - supplied_share)
      - clause: 8(10)イ
        value: 1 day

  uncapped_rebate:
    clause: 8(11)ハ
    label: {ja: 割戻料金の合計（上限適用前）, en: Both rebates before the cap}
    value: shortfall_rebate + outage_rebate

  total_rebate:
    clause: 8(11)ハ
    label: {ja: 割戻料金の合計, en: Both rebates}
    unit: 円
    adjusts: uncapped_rebate
    cases:
      - when: uncapped_rebate > contract_price
        label: {ja: 割戻料金の上限, en: Cap on rebates}
        value: contract_price
        note:
          ja: 合計 {uncapped_rebate} を年間の基本料金 {contract_price} までとする
          en: "{uncapped_rebate} is held to the year's {contract_price}"
      - value: uncapped_rebate

  shortfall_rebate_month:
    clause: 8(11)イ
    label: {ja: 発動の翌月, en: Month after the activation}
    each: activations
    value: month(date(start)) + 1 month

  last_months_shortfall_rebate:
    clause: 8(11)イ
    label: {ja: 前月の未達による割戻料金, en: Rebate for shortfalls in the month before}
    each: contract_months
    value: sum(activations.activation_rebate where shortfall_rebate_month == contract_month)

  rebate_due:
    clause: 8(11) 停止 イ
    label: {ja: その月の割戻料金（上限適用前）, en: Rebates due in the month before the cap}
    each: contract_months
    cases:
      - when: contract_month == last_month
        value: last_months_shortfall_rebate + outage_rebate
      - clause: 8(11)イ
        value: last_months_shortfall_rebate

  rebate_room:
    clause: 8(11)ハ
    label: {ja: 年間の上限までの残り, en: Room left under the cap}
    each: contract_months
    value: max(0円, contract_price - sum(contract_months.rebate_due where contract_month < this.contract_month))

  rebate_owed:
    clause: 8(11)ハ
    label: {ja: 繰越しを含む割戻料金, en: Rebates with those brought forward}
    each: contract_months
    value: min(rebate_due, rebate_room) + (previous(rebate_carried) otherwise 0円)

  rebate_carried:
    clause: 8(11)ハ
    label: {ja: 翌月に繰り越す割戻料金, en: Rebates carried forward}
    each: contract_months
    cases:
      - when: contract_month == last_month
        value: 0円
      - value: max(0円, rebate_owed - monthly_basic_charge)

  may_carry:
    clause: 8(11)ハ
    label: {ja: 繰越しがあれば額が変わりうる月, en: A carry could change the month}
    about:
      ja: 割戻しのない月には、それより前の計量値は要らない。
      en: A month with no rebate due needs no earlier metering.
    each: contract_months
    cases:
      - when: rebate_due == 0円
        value: any(month(date(start)) + 1 month < contract_month for activations)
      - value: any(rebate_due > instalment for contract_months where contract_month <= this.contract_month)

  rebate_taken:
    clause: 8(11)ハ
    label: {ja: その月に差し引く割戻料金, en: Rebates taken in the month}
    each: contract_months
    cases:
      - when: may_carry
        reading: cap_in_time_order
        value: rebate_due
        other: rebate_owed - rebate_carried
      - value: rebate_due

  monthly_rebate:
    clause: 8(11)ハ
    label: {ja: その月の割戻料金, en: Rebates of the month}
    each: contract_months
    unit: 円
    adjusts: rebate_due
    cases:
      - when: rebate_due > 0円 and rebate_due > rebate_room
        label: {ja: 割戻料金の上限, en: Cap on rebates}
        reading: cap_in_time_order
        value: rebate_room
        other: rebate_owed - rebate_carried
        note:
          ja: 年間の上限 {contract_price} までの残りは {rebate_room}
          en: "{rebate_room} is left under the year's cap of {contract_price}"
      - value: rebate_taken

results: [outage_weight, outage_days, severe_weekdays, outage_rebate, total_rebate, monthly_rebate]
