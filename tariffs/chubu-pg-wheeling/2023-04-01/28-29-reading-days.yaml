article: {clause: 29, ja: 検針日, en: Meter-reading days}

results:
  - is_read_on_the_first
  - reading_date

no_calculation:
  - clause: 28
    ja: 料金の適用開始の時期。period の初日として入力する
    en: When charges start. Entered as the first day of period
  - clause: 29
    ja: (1)の毎月1日のほかは、当社が通知する日。検針を行なわなかった月も、その日を検針日とする
    en: Apart from the 1st of the month in (1), the company notifies the day, which stands even if no reading is taken

facts:
  is_receiving_point:
    clause: 29(1)
    label: {ja: 受電地点の検針, en: The meter is at a receiving point}
    type: yes_no
    default: false

  reading_month:
    clause: 29(1)
    label: {ja: 検針の月, en: Month of the reading}
    headers: [検針月]
    type: month

  notified_reading_date:
    clause: 29(1)
    label: {ja: 当社が定めてお知らせした検針日, en: Reading day that the company set}
    about:
      ja: やむをえない事情や協議によって別の日となったときは、その日を書く。
      en: If necessity or an agreement moved the reading to another day, give that day.
    type: date

rules:
  is_read_on_the_first:
    clause: 29(1)なお書
    label: {ja: 当社が定めなければ検針日は毎月1日, en: The reading day is the 1st unless the company sets one}
    cases:
      - when: is_receiving_point
        value: connection_class == extra_high or connection_class == high and billed_receiving_power >= 500 kW
      - when: supply_voltage == high
        note:
          ja: 高圧では、20(2)ロの協議によって契約電力を定める地点に限る
          en: At high voltage it is only for a contract power that is agreed under 20(2)ロ
        value: not is_temporary_service and given(contract_power) and contract_power >= 500 kW
      - value: supply_voltage == extra_high

  reading_date:
    clause: 29(1)
    label: {ja: 検針日, en: Reading day}
    cases:
      - when: not given(notified_reading_date) and is_read_on_the_first
        clause: 29(1)なお書
        value: first(reading_month)
      - when: not given(notified_reading_date)
        refuse: notified_reading_date
        because:
          ja: この地点の検針日は、当社が検針区域に応じて定めます。その日を指定してください
          en: The company sets this point's reading day by its district. Give that day
      - value: notified_reading_date
