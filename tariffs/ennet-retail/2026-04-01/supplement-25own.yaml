# The figures of 附則自社25 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則自社25, ja: 燃料費等調整額（附則自社25）, en: Own rider 25}

rules:
  windows_own_25:
    clause: 附則自社25
    like: windows_22
    table: |
      meter_month | fuel
      5           | 3月1日 to 3月31日
      6           | 4月1日 to 4月30日
      7           | 5月1日 to 5月31日
      8           | 6月1日 to 6月30日
      9           | 7月1日 to 7月31日
      10          | 8月1日 to 8月31日
      11          | 9月1日 to 9月30日
      12          | 10月1日 to 10月31日
      1           | 11月1日 to 11月30日
      2           | 12月1日 to 12月31日
      3           | 1月1日 to 1月31日
      4           | 2月1日 to 2月29日

  fuel_table_own_25:
    clause: 別表自社25
    like: fuel_table_22
    table: |
      area     | alpha  | beta   | gamma  | base_price  | extra_high     | high
      hokkaido | 0.7685 | 0.2315 | 0.0000 | 78,600円/kl | 16銭7厘4毛/kWh | 17銭2厘1毛/kWh
      tohoku   | 0.7685 | 0.2315 | 0.0000 | 78,600円/kl | 16銭7厘2毛/kWh | 17銭3厘0毛/kWh
      tokyo    | 0.7685 | 0.2315 | 0.0000 | 78,600円/kl | 16銭6厘2毛/kWh | 17銭0厘3毛/kWh
      chubu    | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭8厘2毛/kWh | 17銭0厘5毛/kWh
      hokuriku | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭6厘2毛/kWh | 16銭9厘8毛/kWh
      kansai   | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭8厘9毛/kWh | 17銭1厘2毛/kWh
      chugoku  | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭8厘2毛/kWh | 17銭1厘6毛/kWh
      shikoku  | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭6厘2毛/kWh | 17銭1厘0毛/kWh
      kyushu   | 0.6864 | 0.3136 | 0.0000 | 78,600円/kl | 16銭6厘2毛/kWh | 16銭9厘4毛/kWh

no_calculation:
  - clause: 附則自社25(3)
    ja: 単価の通知
    en: Notice of the unit prices
