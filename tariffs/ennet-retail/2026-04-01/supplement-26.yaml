# The figures of 附則26 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則26, ja: 燃料費等調整額（附則26）, en: Rider 26}

rules:
  windows_26:
    clause: 附則26(2)ハ
    label: {ja: 離島の燃料価格の算定期間, en: Windows of the import prices for islands}
    key: meter_month
    columns:
      meter_month:
        label: {ja: 計量日の月, en: Month of the meter day}
      island:
        label: {ja: 離島平均燃料価格算定期間, en: Window of the island fuel prices}
    table: |
      meter_month | island
      5           | 1月1日 to 3月31日
      6           | 2月1日 to 4月30日
      7           | 3月1日 to 5月31日
      8           | 4月1日 to 6月30日
      9           | 5月1日 to 7月31日
      10          | 6月1日 to 8月31日
      11          | 7月1日 to 9月30日
      12          | 8月1日 to 10月31日
      1           | 9月1日 to 11月30日
      2           | 10月1日 to 12月31日
      3           | 11月1日 to 1月31日
      4           | 12月1日 to 2月29日

  hokuriku_dead_band_26:
    clause: 附則26(3)ニ(c)
    label: {ja: 市場価格調整をしない範囲（北陸）, en: Dead band in Hokuriku}
    value: 5円00銭/kWh to 29円00銭/kWh

  fuel_table_26:
    clause: 別表26
    like: fuel_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | extra_high  | high
      tohoku   | 0.0202 | 0.2699 | 0.8714 | 39,300円/kl | 17銭6厘/kWh | 18銭3厘/kWh
      tokyo    | 0.1173 | 0.0643 | 1.1607 | 35,600円/kl | 14銭1厘/kWh | 14銭4厘/kWh
      hokuriku | 0.0415 | 0.0745 | 1.2499 | 79,800円/kl | 15銭4厘/kWh | 15銭7厘/kWh

  fuel_windows_26:
    clause: 別表26
    like: market_windows_23
    label: {ja: 平均燃料価格算定期間, en: Windows of the fuel prices}
    table: |
      meter_month | tohoku              | tokyo               | hokuriku
      5           | 1月1日 to 3月31日   | 4月1日 to 4月30日   | 1月1日 to 3月31日
      6           | 2月1日 to 4月30日   | 5月1日 to 5月31日   | 2月1日 to 4月30日
      7           | 3月1日 to 5月31日   | 6月1日 to 6月30日   | 3月1日 to 5月31日
      8           | 4月1日 to 6月30日   | 7月1日 to 7月31日   | 4月1日 to 6月30日
      9           | 5月1日 to 7月31日   | 8月1日 to 8月31日   | 5月1日 to 7月31日
      10          | 6月1日 to 8月31日   | 9月1日 to 9月30日   | 6月1日 to 8月31日
      11          | 7月1日 to 9月30日   | 10月1日 to 10月31日 | 7月1日 to 9月30日
      12          | 8月1日 to 10月31日  | 11月1日 to 11月30日 | 8月1日 to 10月31日
      1           | 9月1日 to 11月30日  | 12月1日 to 12月31日 | 9月1日 to 11月30日
      2           | 10月1日 to 12月31日 | 1月1日 to 1月31日   | 10月1日 to 12月31日
      3           | 11月1日 to 1月31日  | 2月1日 to 2月29日   | 11月1日 to 1月31日
      4           | 12月1日 to 2月29日  | 3月1日 to 3月31日   | 12月1日 to 2月29日

  island_table_26:
    clause: 別表26
    like: island_table_22
    table: |
      area   | alpha  | beta   | gamma  | base_price  | unit_price
      tohoku | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh

  market_table_26:
    clause: 別表26
    like: market_table_23
    table: |
      area     | x      | y      | y_hours           | base_price   | extra_high | high  | coefficient_is
      tohoku   | 0.5332 | 0.4668 | 08:00 until 16:00 | 11円51銭/kWh | 0.124      | 0.129 | fixed
      tokyo    | -      | -      | -                 | 11円60銭/kWh | 0.500      | 0.500 | cap
      hokuriku | -      | 1.0000 | 06:00 until 18:00 | -            | 0.145      | 0.149 | fixed

  market_windows_26:
    clause: 別表26
    like: market_windows_23
    table: |
      meter_month | tohoku               | tokyo               | hokuriku
      5           | 4月21日 to 5月20日   | 5月1日 to 5月31日   | 4月24日 to 5月23日
      6           | 5月21日 to 6月20日   | 6月1日 to 6月30日   | 5月24日 to 6月23日
      7           | 6月21日 to 7月20日   | 7月1日 to 7月31日   | 6月24日 to 7月23日
      8           | 7月21日 to 8月20日   | 8月1日 to 8月31日   | 7月24日 to 8月23日
      9           | 8月21日 to 9月20日   | 9月1日 to 9月30日   | 8月24日 to 9月23日
      10          | 9月21日 to 10月20日  | 10月1日 to 10月31日 | 9月24日 to 10月23日
      11          | 10月21日 to 11月20日 | 11月1日 to 11月30日 | 10月24日 to 11月23日
      12          | 11月21日 to 12月20日 | 12月1日 to 12月31日 | 11月24日 to 12月23日
      1           | 12月21日 to 1月20日  | 1月1日 to 1月31日   | 12月24日 to 1月20日
      2           | 1月21日 to 2月20日   | 2月1日 to 2月29日   | 1月24日 to 2月23日
      3           | 2月21日 to 3月20日   | 3月1日 to 3月31日   | 2月24日 to 3月23日
      4           | 3月21日 to 4月20日   | 4月1日 to 4月30日   | 3月24日 to 4月23日

  tokyo_band_hours:
    clause: 別表26 東京
    label: {ja: 朝・昼・晩の時間, en: "Hours of morning, midday and evening"}
    key: hours
    columns:
      hours:
        label: {ja: 時間, en: Hours}
      band:
        label: {ja: 時間帯, en: Band}
        type: bands
    table: |
      hours             | band
      08:00 until 13:00 | morning
      13:00 until 16:00 | midday
      16:00 until 22:00 | evening
      any               | night

  has_daytime_bands:
    clause: 別表26 東京
    label: {ja: 朝・昼・晩がある日, en: "A day with a morning, midday and evening"}
    takes: {on: date}
    reading: days_of_the_four_bands
    value: not is_day_off(on)
    other: is_day_off(on) and weekday(on) != saturday

  tokyo_band:
    clause: 別表26 東京
    label: {ja: 朝・昼・晩・夜の別, en: One of Tokyo's four bands}
    takes: {start: moment}
    type: bands
    cases:
      - when: has_daytime_bands(date(start))
        value: tokyo_band_hours[time(start)].band
      - value: night

readings:
  days_of_the_four_bands:
    clause: 別表26 東京
    used:
      ja: 朝・昼・晩は祝日と別表に掲げる日を除く月曜日から土曜日にあり、ほかは夜とする
      en: Morning, midday and evening fall on Monday to Saturday but for holidays; the rest is night
    why: {ja: 否定が一つ抜けていると読めば、同じ表の昼間時間と合う, en: "The wording drops a negative, and this matches the same table's daytime"}
    other: {ja: 文字どおり、土曜日以外の休日にだけある, en: They fall only on holidays other than Saturday}

  hokuriku_january_window:
    clause: 別表26 北陸
    used: {ja: 1月の計量日からの算定期間は、印刷どおり1月20日までとする, en: "The window for January's meter day ends on the 20th, as printed"}
    why: {ja: ほかの行はすべて23日までだが、訂正は示されていない, en: "Every other row ends on the 23rd, but the text is what binds"}
    other: {ja: 23日の誤植とする, en: It is a misprint for the 23rd}

no_calculation:
  - clause: 附則26(5)
    ja: 単価の通知
    en: Notice of the unit prices
