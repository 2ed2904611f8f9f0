article: {clause: 54, ja: 契約の変更, en: Changing a contract}

results:
  - switch_start_request_deadline
  - switch_end_request_deadline

no_calculation:
  - clause: 54(1)
    ja: 変更の手続き
    en: Procedure for a change
  - clause: 54(3)
    ja: 需要抑制量調整供給を終了させる権限
    en: A power to end demand-response supply
  - clause: 55
    ja: 名義の変更。権利義務の承継
    en: Change of name. Succession to a contract

readings:
  switch_count_includes_first_day:
    clause: 54(2)
    used:
      ja: 希望日の2暦日前が営業日なら、その日を1営業日目として数える
      en: The day two days before the switch, if a business day, is the first one counted
    why:
      ja: 「から起算して」は、35(3)と同じくその日を数に入れる。
      en: The wording for counting from a day takes that day in, as it does in 35(3).
    other:
      ja: その前日から数え始める
      en: The count starts on the day before it

facts:
  switch_date:
    clause: 54(2)
    label: {ja: 小売電気事業者を変更する希望日, en: Date wanted for a change of retailer}
    about:
      ja: 低圧の供給地点の廃止希望日または開始希望日。
      en: The day on which one retailer's low-voltage supply is to end and the other's to start.
    type: date

rules:
  business_day_back:
    clause: 54(2)
    label: {ja: 起算日からさかのぼった営業日, en: The business day reached by counting back}
    takes: {since: date, steps: number}
    reading: switch_count_includes_first_day
    value: nth(steps, d for d in since - 60 days to since where is_business_day(d) by d descending)
    other: nth(steps, d for d in since - 60 days until since where is_business_day(d) by d descending)

  switch_start_request_deadline:
    clause: 54(2)イ
    label: {ja: 廃止申込みが先のときの開始申込みの期限, en: Last day for the new retailer's matching request}
    cases:
      - when: interval_meter
        value: business_day_back(switch_date - 2 days, 1) - 1 day
      - value: business_day_back(switch_date - 2 days, 8) - 1 day

  switch_end_request_deadline:
    clause: 54(2)ロ
    label: {ja: 開始申込みが先のときの廃止申込みの期限, en: Last day for the old retailer's matching request}
    like: switch_start_request_deadline
