article: {clause: 8(10), ja: 停止日数, en: Outage days}

readings:
  penalised_days:
    clause: 8(10)イ
    used:
      ja: 発動した日は、未達のコマがあった場合にだけ停止日数から除く。
      en: A day of activation is left out of the outage days only if it had a shortfall.
    why:
      ja: 除かれるのは、契約電力未達時割戻料金を適用した日である。
      en: What the clause leaves out is a day to which the shortfall rebate was applied.
    other:
      ja: 指令のあった日はすべて除く。
      en: Any day with an activation is left out.

  substitute_by_noon:
    clause: 8(10)ハ
    used:
      ja: 前日12時ちょうどの代替電源等の提示は、期限内とする。
      en: A substitute offered at 12:00 sharp on the day before is in time.
    why:
      ja: 期限の時刻は、その時刻を含むのが通例である。
      en: A deadline usually includes its own moment.
    other:
      ja: 12時より前でなければならない。
      en: It must come before 12:00.

facts:
  outages:
    clause: 8(10)
    label: {ja: 停止日, en: Outages}
    headers: [停止実績]
    key: date
    default: []
    routine: true
    columns:
      date:
        clause: 8(10)イ
        label: {ja: 停止日, en: Date}
        headers: [日付, 年月日]
        type: date
        require: date in contract_period
        because:
          ja: 停止日は契約期間（{contract_period}）内の日です
          en: An outage lies within the contract ({contract_period})
      cause:
        clause: 8(10)イ
        label: {ja: 事由, en: Cause}
        headers: [理由, 停止事由]
        choices:
          contractor: {ja: 契約者の事由, en: The contractor}
          utility: {ja: 九州電力の責, en: The utility}
          force_majeure: {ja: 天変地異等, en: Force majeure, words: [不可抗力, 天災]}
        default: contractor
      substitute_offered_at:
        clause: 8(10)ハ
        label: {ja: 代替電源等の提示日時, en: When a substitute was offered}
        headers: [代替提示日時]
        type: moment
      substitute_accepted:
        clause: 8(10)ハ
        label: {ja: 差替えの承認, en: The substitute was accepted}
        headers: [差替承認]
        type: yes_no
        default: false
        routine: true
      partial_power:
        clause: 8(11) 停止 ロ※
        label: {ja: 一部供出電力, en: Partial power}
        headers: [供出電力]
        unit: kW
        default: 0 kW
        routine: true
        min: 0 kW
        require: not given(contract_power) or partial_power <= contract_power
        because: {ja: 一部供出電力は契約電力以下です, en: Partial power is at most the contract power}
      partial_duration:
        clause: 8(11) 停止 ロ※
        label: {ja: 一部供出電力の運転可能時間, en: Duration of the partial power}
        headers: [運転可能時間]
        unit: h
        default: contract_duration
        min: 0 h

rules:
  outage_day_slots:
    clause: 8(10)イ
    label: {ja: その日の指令のコマ, en: Half-hours activated that day}
    each: outages
    value: called_slots where date(start) == this.date

  is_penalised_day:
    clause: 8(10)イ
    label: {ja: 契約電力未達時割戻料金を適用した日, en: The shortfall rebate covers the day}
    each: outages
    cases:
      - when: count(outage_day_slots) == 0
        value: false
      - reading: penalised_days
        value: any(shortfall_degree > 0 for outage_day_slots)
        other: true

  substitute_deadline:
    clause: 8(10)ハ
    label: {ja: 代替電源等の提示期限, en: Deadline for offering a substitute}
    each: outages
    value: date - 1 day + 12:00

  is_substituted:
    clause: 8(10)ハ
    label: {ja: 代替電源等に差し替えた日, en: A substitute stood in}
    each: outages
    cases:
      - when: not (substitute_accepted and given(substitute_offered_at))
        value: false
      - when: substitute_offered_at == substitute_deadline
        reading: substitute_by_noon
        value: true
        other: false
      - value: substitute_offered_at < substitute_deadline

  is_outage_day:
    clause: 8(10)イ
    label: {ja: 停止日数に数える日, en: Counts as an outage day}
    each: outages
    cases:
      - when: not (is_in_severe_month(date) and is_weekday(date))
        value: false
        note: {ja: 厳気象発生月の平日でない, en: It is not a weekday of a severe month}
      - when: cause != contractor
        value: false
        note: {ja: 契約者の事由による停止でない, en: The cause was not the contractor's}
      - when: is_penalised_day
        value: false
        note: {ja: 契約電力未達時割戻料金を適用した, en: The shortfall rebate already covers it}
      - clause: 8(10)ハ
        when: is_substituted
        value: false
        note: {ja: 期限までに提示した代替電源等が認められた, en: A substitute was offered in time and accepted}
      - value: true

no_calculation:
  - {clause: 8(10)ロ, ja: 停止として届け出る制約, en: Which constraints must be reported as outages}
  - {clause: 8(10)ニ, ja: 指令に追従できない場合は協議による, en: Other failures to follow are a matter for talks}
