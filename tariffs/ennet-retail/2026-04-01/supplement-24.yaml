# The figures of 附則24 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則24, ja: 燃料費等調整額（附則24）, en: Rider 24}

rules:
  windows_24:
    clause: 附則24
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

  hokuriku_dead_band_24:
    clause: 附則24(3)ニ(b)
    label: {ja: 市場価格調整をしない範囲（北陸）, en: Dead band in Hokuriku}
    value: 8円00銭/kWh to 32円00銭/kWh

  kyushu_dead_band_24:
    clause: 附則24(3)ニ(c)
    label: {ja: 市場価格調整をしない範囲（九州）, en: Dead band in Kyushu}
    value: 6円00銭/kWh to 13円00銭/kWh

  fuel_table_24:
    clause: 別表24
    like: fuel_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | extra_high  | high
      hokkaido | 0.1946 | 0.0827 | 1.0081 | 51,400円/kl | 18銭3厘/kWh | 18銭8厘/kWh
      tohoku   | 0.0259 | 0.2563 | 0.8915 | 83,500円/kl | 18銭4厘/kWh | 19銭0厘/kWh
      tokyo    | 0.0048 | 0.3759 | 0.6725 | 57,500円/kl | 16銭9厘/kWh | 17銭4厘/kWh
      hokuriku | 0.0415 | 0.0745 | 1.2499 | 79,800円/kl | 15銭4厘/kWh | 15銭7厘/kWh
      kansai   | 0.0045 | 0.1974 | 1.0532 | 47,000円/kl | 10銭5厘/kWh | 10銭6厘/kWh
      kyushu   | 0.0028 | 0.1819 | 1.0863 | 46,100円/kl | 9銭6厘/kWh  | 9銭8厘/kWh

  island_table_24:
    clause: 別表24
    like: island_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | unit_price
      hokkaido | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      tohoku   | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      kyushu   | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 3厘/kWh

  market_table_24:
    clause: 別表24
    like: market_table_23
    table: |
      area     | x      | y      | y_hours           | base_price   | extra_high | high  | coefficient_is
      hokkaido | 0.6760 | 0.3240 | 08:00 until 16:00 | 12円24銭/kWh | 0.223      | 0.229 | fixed
      tohoku   | 0.5332 | 0.4668 | 08:00 until 16:00 | 21円39銭/kWh | 0.142      | 0.146 | fixed
      tokyo    | 0.8288 | 0.1712 | 08:00 until 16:00 | 11円22銭/kWh | 0.328      | 0.337 | cap
      hokuriku | -      | 1.0000 | 06:00 until 18:00 | -            | 0.145      | 0.149 | fixed
      kansai   | 0.7170 | 0.2830 | 08:00 until 16:00 | 10円82銭/kWh | 0.288      | 0.292 | fixed
      kyushu   | 0.4627 | 0.5373 | 06:00 until 18:00 | -            | 0.278      | 0.284 | fixed

  market_windows_24:
    clause: 別表24
    like: market_windows_23
    columns:
      kansai:
        label: {ja: 関西, en: Kansai}
        clause: 別表24 関西
      kyushu:
        label: {ja: 九州, en: Kyushu}
        clause: 別表24 九州
    table: |
      meter_month | hokkaido            | tohoku              | tokyo               | hokuriku             | kansai              | kyushu
      5           | 1月1日 to 3月31日   | 1月1日 to 3月31日   | 4月1日 to 4月30日   | 5月21日 to 6月20日   | 1月1日 to 3月31日   | 3月21日 to 4月20日
      6           | 2月1日 to 4月30日   | 2月1日 to 4月30日   | 5月1日 to 5月31日   | 6月21日 to 7月20日   | 2月1日 to 4月30日   | 4月21日 to 5月20日
      7           | 3月1日 to 5月31日   | 3月1日 to 5月31日   | 6月1日 to 6月30日   | 7月21日 to 8月20日   | 3月1日 to 5月31日   | 5月21日 to 6月20日
      8           | 4月1日 to 6月30日   | 4月1日 to 6月30日   | 7月1日 to 7月31日   | 8月21日 to 9月20日   | 4月1日 to 6月30日   | 6月21日 to 7月20日
      9           | 5月1日 to 7月31日   | 5月1日 to 7月31日   | 8月1日 to 8月31日   | 9月21日 to 10月20日  | 5月1日 to 7月31日   | 7月21日 to 8月20日
      10          | 6月1日 to 8月31日   | 6月1日 to 8月31日   | 9月1日 to 9月30日   | 10月21日 to 11月20日 | 6月1日 to 8月31日   | 8月21日 to 9月20日
      11          | 7月1日 to 9月30日   | 7月1日 to 9月30日   | 10月1日 to 10月31日 | 11月21日 to 12月20日 | 7月1日 to 9月30日   | 9月21日 to 10月20日
      12          | 8月1日 to 10月31日  | 8月1日 to 10月31日  | 11月1日 to 11月30日 | 12月21日 to 1月20日  | 8月1日 to 10月31日  | 10月21日 to 11月20日
      1           | 9月1日 to 11月30日  | 9月1日 to 11月30日  | 12月1日 to 12月31日 | 1月21日 to 2月20日   | 9月1日 to 11月30日  | 11月21日 to 12月20日
      2           | 10月1日 to 12月31日 | 10月1日 to 12月31日 | 1月1日 to 1月31日   | 2月21日 to 3月20日   | 10月1日 to 12月31日 | 12月21日 to 1月20日
      3           | 11月1日 to 1月31日  | 11月1日 to 1月31日  | 2月1日 to 2月29日   | 3月21日 to 4月20日   | 11月1日 to 1月31日  | 1月21日 to 2月20日
      4           | 12月1日 to 2月29日  | 12月1日 to 2月29日  | 3月1日 to 3月31日   | 4月21日 to 5月20日   | 12月1日 to 2月29日  | 2月21日 to 3月20日

no_calculation:
  - clause: 附則24(5)
    ja: 単価の通知
    en: Notice of the unit prices
