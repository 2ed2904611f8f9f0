# The figures of 附則25 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則25, ja: 燃料費等調整額（附則25）, en: Rider 25}

rules:
  windows_25:
    clause: 附則25
    like: windows_22
    table: |
      meter_month | fuel                | island
      5           | 1月1日 to 3月31日   | 1月1日 to 3月31日
      6           | 2月1日 to 4月30日   | 2月1日 to 4月30日
      7           | 3月1日 to 5月31日   | 3月1日 to 5月31日
      8           | 4月1日 to 6月30日   | 4月1日 to 6月30日
      9           | 5月1日 to 7月31日   | 5月1日 to 7月31日
      10          | 6月1日 to 8月31日   | 6月1日 to 8月31日
      11          | 7月1日 to 9月30日   | 7月1日 to 9月30日
      12          | 8月1日 to 10月31日  | 8月1日 to 10月31日
      1           | 9月1日 to 11月30日  | 9月1日 to 11月30日
      2           | 10月1日 to 12月31日 | 10月1日 to 12月31日
      3           | 11月1日 to 1月31日  | 11月1日 to 1月31日
      4           | 12月1日 to 2月29日  | 12月1日 to 2月29日

  fuel_table_25:
    clause: 別表25
    like: fuel_table_22
    table: |
      area    | alpha  | beta   | gamma  | base_price  | extra_high  | high
      tokyo   | 0.0030 | 0.3489 | 0.7318 | 49,800円/kl | 18銭5厘/kWh | 19銭0厘/kWh
      kansai  | 0.0045 | 0.1974 | 1.0532 | 47,000円/kl | 10銭5厘/kWh | 10銭6厘/kWh
      chugoku | 0.0406 | 0.0982 | 1.2015 | 41,900円/kl | 17銭4厘/kWh | 17銭7厘/kWh
      kyushu  | 0.0028 | 0.1819 | 1.0863 | 46,100円/kl | 9銭6厘/kWh  | 9銭8厘/kWh

  island_table_25:
    clause: 別表25
    like: island_table_22
    table: |
      area    | alpha  | beta   | gamma  | base_price  | unit_price
      chugoku | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      kyushu  | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 3厘/kWh

  market_table_25:
    clause: 別表25
    like: market_table_23
    table: |
      area    | x      | y      | y_hours           | base_price   | extra_high | high  | coefficient_is
      tokyo   | 0.5425 | 0.4575 | 08:00 until 16:00 | 12円64銭/kWh | 0.500      | 0.500 | cap
      kansai  | 0.9162 | 0.0838 | 08:00 until 16:00 | 10円82銭/kWh | 0.493      | 0.499 | cap
      chugoku | 0.4861 | 0.5139 | 08:00 until 16:00 | 9円45銭/kWh  | 0.259      | 0.265 | fixed
      kyushu  | 0.4627 | 0.5373 | 06:00 until 18:00 | 8円22銭/kWh  | 0.278      | 0.284 | fixed

  market_windows_25:
    clause: 別表25
    like: market_windows_23
    columns:
      kansai:
        label: {ja: 関西, en: Kansai}
        clause: 別表25 関西
      kyushu:
        label: {ja: 九州, en: Kyushu}
        clause: 別表25 九州
    table: |
      meter_month | tokyo               | kansai               | chugoku             | kyushu
      5           | 4月1日 to 4月30日   | 3月21日 to 4月20日   | 1月1日 to 3月31日   | 3月21日 to 4月20日
      6           | 5月1日 to 5月31日   | 4月21日 to 5月20日   | 2月1日 to 4月30日   | 4月21日 to 5月20日
      7           | 6月1日 to 6月30日   | 5月21日 to 6月20日   | 3月1日 to 5月31日   | 5月21日 to 6月20日
      8           | 7月1日 to 7月31日   | 6月21日 to 7月20日   | 4月1日 to 6月30日   | 6月21日 to 7月20日
      9           | 8月1日 to 8月31日   | 7月21日 to 8月20日   | 5月1日 to 7月31日   | 7月21日 to 8月20日
      10          | 9月1日 to 9月30日   | 8月21日 to 9月20日   | 6月1日 to 8月31日   | 8月21日 to 9月20日
      11          | 10月1日 to 10月31日 | 9月21日 to 10月20日  | 7月1日 to 9月30日   | 9月21日 to 10月20日
      12          | 11月1日 to 11月30日 | 10月21日 to 11月20日 | 8月1日 to 10月31日  | 10月21日 to 11月20日
      1           | 12月1日 to 12月31日 | 11月21日 to 12月20日 | 9月1日 to 11月30日  | 11月21日 to 12月20日
      2           | 1月1日 to 1月31日   | 12月21日 to 1月20日  | 10月1日 to 12月31日 | 12月21日 to 1月20日
      3           | 2月1日 to 2月29日   | 1月21日 to 2月20日   | 11月1日 to 1月31日  | 1月21日 to 2月20日
      4           | 3月1日 to 3月31日   | 2月21日 to 3月20日   | 12月1日 to 2月29日  | 2月21日 to 3月20日

no_calculation:
  - clause: 附則25(5)
    ja: 単価の通知
    en: Notice of the unit prices
