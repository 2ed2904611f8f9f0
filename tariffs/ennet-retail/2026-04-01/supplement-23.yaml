# The figures of 附則23 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則23, ja: 燃料費等調整額（附則23）, en: Rider 23}

rules:
  windows_23:
    clause: 附則23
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

  hokuriku_dead_band_23:
    clause: 附則23(3)ニ(b)
    label: {ja: 市場価格調整をしない範囲（北陸）, en: Dead band in Hokuriku}
    value: 8円00銭/kWh to 32円00銭/kWh

  fuel_table_23:
    clause: 別表23
    like: fuel_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | extra_high  | high
      hokkaido | 0.1946 | 0.0827 | 1.0081 | 89,500円/kl | 18銭3厘/kWh | 18銭8厘/kWh
      tohoku   | 0.0247 | 0.2573 | 0.8912 | 85,400円/kl | 20銭6厘/kWh | 21銭3厘/kWh
      tokyo    | 0.0033 | 0.4001 | 0.6241 | 64,900円/kl | 14銭5厘/kWh | 15銭0厘/kWh
      chubu    | -      | 0.4381 | 0.5545 | 42,000円/kl | 19銭3厘/kWh | 19銭6厘/kWh
      hokuriku | 0.0380 | 0.0702 | 1.2641 | 79,300円/kl | 17銭4厘/kWh | 17銭7厘/kWh
      kansai   | 0.0140 | 0.3483 | 0.7227 | 27,100円/kl | 15銭6厘/kWh | 15銭8厘/kWh
      chugoku  | 0.0406 | 0.0982 | 1.2015 | 75,400円/kl | 20銭0厘/kWh | 20銭5厘/kWh
      shikoku  | 0.0845 | 0.0699 | 1.1962 | 80,300円/kl | 15銭0厘/kWh | 15銭4厘/kWh
      kyushu   | 0.0053 | 0.1861 | 1.0757 | 27,400円/kl | 12銭8厘/kWh | 13銭0厘/kWh
      okinawa  | 0.0065 | 0.1632 | 1.1152 | 81,500円/kl | 25銭7厘/kWh | 26銭3厘/kWh

  island_table_23:
    clause: 別表23
    like: island_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | unit_price
      hokkaido | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      tohoku   | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      chugoku  | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 1厘/kWh
      kyushu   | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 3厘/kWh
      okinawa  | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 2銭6厘/kWh

  market_table_23:
    clause: 別表23
    label: {ja: 市場価格調整単価係数等, en: Figures of the market adjustment}
    key: area
    columns:
      area:
        label: {ja: 供給エリア, en: Area}
        type: areas
      x:
        label: {ja: 全日の平均の係数, en: x (weight of the all-day mean)}
      y:
        label: {ja: 昼間の平均の係数, en: y (weight of the daytime mean)}
      y_hours:
        label: {ja: 昼間の平均をとる時間, en: Hours of the daytime mean}
      base_price:
        label: {ja: 基準市場価格, en: Base market price}
      extra_high:
        label: {ja: 調整係数（特別高圧）, en: Coefficient at extra-high voltage}
      high:
        label: {ja: 調整係数（高圧）, en: Coefficient at high voltage}
      coefficient_is:
        label: {ja: 調整係数の性質, en: What the coefficient is}
        type: coefficient_kinds
    table: |
      area     | x      | y      | y_hours           | base_price   | extra_high | high  | coefficient_is
      hokkaido | 0.6760 | 0.3240 | 08:00 until 16:00 | 23円94銭/kWh | 0.223      | 0.229 | fixed
      tohoku   | 0.5332 | 0.4668 | 08:00 until 16:00 | 21円39銭/kWh | 0.142      | 0.146 | fixed
      tokyo    | 0.6566 | 0.3434 | 08:00 until 16:00 | 17円44銭/kWh | 0.328      | 0.337 | fixed
      chubu    | -      | 1.0000 | 06:00 until 18:00 | 19円37銭/kWh | 0.101      | 0.103 | fixed
      hokuriku | -      | 1.0000 | 06:00 until 18:00 | -            | 0.145      | 0.149 | fixed
      chugoku  | 0.1316 | 0.8684 | 08:00 until 16:00 | 20円81銭/kWh | 0.158      | 0.162 | fixed

  market_windows_23:
    clause: 別表23
    label: {ja: 平均市場価格算定期間, en: Windows of the market prices}
    key: meter_month
    columns:
      meter_month:
        label: {ja: 計量日の月, en: Month of the meter day}
      hokkaido:
        label: {ja: 北海道, en: Hokkaido}
        clause: 別表23 北海道
      tohoku:
        label: {ja: 東北, en: Tohoku}
        clause: 別表23 東北
      tokyo:
        label: {ja: 東京, en: Tokyo}
        clause: 別表23 東京
      chubu:
        label: {ja: 中部, en: Chubu}
        clause: 別表23 中部
      hokuriku:
        label: {ja: 北陸, en: Hokuriku}
        clause: 別表23 北陸
      chugoku:
        label: {ja: 中国, en: Chugoku}
        clause: 別表23 中国
    table: |
      meter_month | hokkaido            | tohoku              | tokyo               | chubu               | hokuriku             | chugoku
      5           | 1月1日 to 3月31日   | 1月1日 to 3月31日   | 1月21日 to 4月20日  | 1月1日 to 3月31日   | 5月21日 to 6月20日   | 1月1日 to 3月31日
      6           | 2月1日 to 4月30日   | 2月1日 to 4月30日   | 2月21日 to 5月20日  | 2月1日 to 4月30日   | 6月21日 to 7月20日   | 2月1日 to 4月30日
      7           | 3月1日 to 5月31日   | 3月1日 to 5月31日   | 3月21日 to 6月20日  | 3月1日 to 5月31日   | 7月21日 to 8月20日   | 3月1日 to 5月31日
      8           | 4月1日 to 6月30日   | 4月1日 to 6月30日   | 4月21日 to 7月20日  | 4月1日 to 6月30日   | 8月21日 to 9月20日   | 4月1日 to 6月30日
      9           | 5月1日 to 7月31日   | 5月1日 to 7月31日   | 5月21日 to 8月20日  | 5月1日 to 7月31日   | 9月21日 to 10月20日  | 5月1日 to 7月31日
      10          | 6月1日 to 8月31日   | 6月1日 to 8月31日   | 6月21日 to 9月20日  | 6月1日 to 8月31日   | 10月21日 to 11月20日 | 6月1日 to 8月31日
      11          | 7月1日 to 9月30日   | 7月1日 to 9月30日   | 7月21日 to 10月20日 | 7月1日 to 9月30日   | 11月21日 to 12月20日 | 7月1日 to 9月30日
      12          | 8月1日 to 10月31日  | 8月1日 to 10月31日  | 8月21日 to 11月20日 | 8月1日 to 10月31日  | 12月21日 to 1月20日  | 8月1日 to 10月31日
      1           | 9月1日 to 11月30日  | 9月1日 to 11月30日  | 9月21日 to 12月20日 | 9月1日 to 11月30日  | 1月21日 to 2月20日   | 9月1日 to 11月30日
      2           | 10月1日 to 12月31日 | 10月1日 to 12月31日 | 10月21日 to 1月20日 | 10月1日 to 12月31日 | 2月21日 to 3月20日   | 10月1日 to 12月31日
      3           | 11月1日 to 1月31日  | 11月1日 to 1月31日  | 11月21日 to 2月20日 | 11月1日 to 1月31日  | 3月21日 to 4月20日   | 11月1日 to 1月31日
      4           | 12月1日 to 2月29日  | 12月1日 to 2月29日  | 12月21日 to 3月20日 | 12月1日 to 2月29日  | 4月21日 to 5月20日   | 12月1日 to 2月29日

no_calculation:
  - clause: 附則23(5)
    ja: 単価の通知
    en: Notice of the unit prices
