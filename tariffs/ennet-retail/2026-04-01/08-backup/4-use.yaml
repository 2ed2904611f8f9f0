article: {clause: 8(4), ja: 自家発補給電力の使用, en: Use of the backup}

results: [backup_used]

facts:
  backup_uses:
    clause: 8(4)イ
    label: {ja: 自家発補給電力の使用の通知, en: Notified uses of the backup}
    headers: [自家発補給電力の使用]
    about:
      ja: 前月から続く使用があるときは、前月の使用もすべて挙げる。使用が一部でもかかる30分は使用期間に含める。
      en: If a use runs on from last month, list all of last month's too. A half-hour that a use touches is in that use.
    default: []
    routine: true
    key: start
    columns:
      start:
        label: {ja: 使用開始日時, en: Start}
        headers: [開始日時, 開始, 使用開始]
        type: moment
      end:
        label: {ja: 使用終了日時, en: End (not included)}
        headers: [終了日時, 終了, 使用終了]
        type: moment
        above: start
        because: {ja: 終了は開始より後です, en: A use ends after it starts}
      condition:
        label: {ja: 使用条件, en: Condition of use}
        headers: [条件, 使用区分, 区分]
        type: text

rules:
  time_used:
    clause: 8(4)イ
    label: {ja: 算定期間中の使用時間, en: Time in use in the period}
    each: backup_uses
    unit: h
    checks:
      - when: start < (previous(end) otherwise start)
        refuse: backup_uses
        because:
          ja: "{start} からの使用が、その前の使用と重なっています"
          en: "The use from {start} overlaps the one before it"
    value: max(0 h, min(end, last(period) + 1 day + 00:00) - max(start, first(period) + 00:00))

  peak_of_use:
    clause: 8(4)ロ
    label: {ja: その使用中の最大需要電力, en: Maximum demand during the use}
    takes: {use: backup_uses}
    value: whole_kw(demand_of(max(slot_energy for slots where start + 30 min > use.start and start < use.end)))

  current_uses:
    clause: 8(4)イ
    label: {ja: 算定期間にかかる使用, en: Uses in the period}
    cases:
      - when: backup_supply == shared_meter and count(backup_uses) > 0 and contract_type == negotiated
        reading: backup_peaks
        value: backup_uses where time_used > 0 h
        other: use for use in backup_uses where use.time_used > 0 h and peak_of_use(use) > largest_agreed_power
      - value: backup_uses where time_used > 0 h

  slot_use:
    clause: 8(4)イ
    label: {ja: その30分にかかる使用, en: The use that covers the half-hour}
    each: slots
    value: first(current_uses where start < this.start + 30 min and end > this.start)

  backup_slots:
    clause: 8(4)イ
    label: {ja: 使用期間中の各30分, en: Half-hours of use}
    value: slots where given(slot_use)

  other_slots:
    clause: 8(4)イ
    label: {ja: 使用期間外の各30分, en: Half-hours outside any use}
    value: slots where not given(slot_use)

  slot_condition:
    clause: 8(4)イ
    label: {ja: その30分の使用条件, en: Condition of use in the half-hour}
    each: backup_slots
    value: slot_use.condition

  first_unnotified_use:
    clause: 8(4)イ
    label: {ja: 通知のない使用があった最初の30分, en: First half-hour of backup energy outside a use}
    value: first(other_slots.start where backup_meter[start].energy > 0 kWh)

  backup_used:
    clause: 8(4)
    label: {ja: 自家発補給電力の使用, en: The backup was used}
    checks:
      - when: backup_supply == separate_meter and given(backup_meter) and given(first_unnotified_use)
        refuse: backup_uses
        because:
          ja: "{first_unnotified_use} に自家発補給電力の計量値がありますが、どの使用にも含まれていません"
          en: "The backup meter shows energy at {first_unnotified_use}, which no use covers"
    cases:
      - when: backup_supply == none or count(current_uses) == 0
        value: false
      - when: backup_supply == shared_meter and contract_type == negotiated
        clause: 8(4)ロ
        reading: backup_peaks
        value: metered_demand > largest_agreed_power
      - value: true

  backup_is_on_main_meter:
    clause: 8(4)ロ
    label: {ja: 同一計量で自家発補給電力を使用した, en: Backup was drawn through the main meter}
    value: backup_supply == shared_meter and backup_used

readings:
  backup_peaks:
    clause: 8(4)ロ
    used:
      ja: 使用の有無は月全体の最大需要電力で、8(5) は使用期間中の最大需要電力で判定する
      en: Use is tested on the month's peak, and 8(5) on the peak during uses
    why:
      ja: 最大需要電力は月ごとに一つの値である。どちらも、8(5)イ(c) の按分値も、先に 1 kW に丸める
      en: A month has one maximum demand. Both peaks, and the share of 8(5)イ(c), are rounded to 1 kW first
    other:
      ja: 使用のたびに判定し、その間の最大需要電力が常時供給電力の契約電力以下なら使用しなかったものとする
      en: Each use is tested on its own, and does not count if its peak is within the regular contract
