# The figures of 附則22 and its area tables. The formulas that read them are in supplement-formulas/.
# In the tables of windows, 2月29日 stands for the last day of February.
article: {clause: 附則22, ja: 燃料費等調整額（附則22）, en: Rider 22}

rules:
  windows_22:
    clause: 附則22
    label: {ja: 燃料価格の算定期間, en: Windows of the import prices}
    key: meter_month
    columns:
      meter_month:
        label: {ja: 計量日の月, en: Month of the meter day}
      fuel:
        label: {ja: 平均燃料価格算定期間, en: Window of the fuel prices}
        clause: 附則22(1)ハ
      island:
        label: {ja: 離島平均燃料価格算定期間, en: Window of the island fuel prices}
        clause: 附則22(2)ハ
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

  fuel_table_22:
    clause: 別表22
    label: {ja: 燃料費調整単価算出係数等, en: Figures of the fuel adjustment}
    key: area
    columns:
      area:
        label: {ja: 供給エリア, en: Area}
        type: areas
      alpha:
        label: {ja: α（原油）, en: α (crude oil)}
      beta:
        label: {ja: β（液化天然ガス）, en: β (LNG)}
      gamma:
        label: {ja: γ（石炭）, en: γ (coal)}
      base_price:
        label: {ja: 基準燃料価格 X, en: Base fuel price X}
      extra_high:
        label: {ja: 基準単価（特別高圧）, en: Base unit price at extra-high voltage}
      high:
        label: {ja: 基準単価（高圧）, en: Base unit price at high voltage}
    table: |
      area     | alpha  | beta   | gamma  | base_price  | extra_high  | high
      hokkaido | 0.4699 | -      | 0.7879 | 37,200円/kl | 18銭4厘/kWh | 18銭9厘/kWh
      tohoku   | 0.1152 | 0.2714 | 0.7386 | 31,400円/kl | 20銭6厘/kWh | 21銭3厘/kWh
      tokyo    | 0.1970 | 0.4435 | 0.2512 | 44,200円/kl | 22銭1厘/kWh | 22銭4厘/kWh
      chubu    | 0.0275 | 0.4792 | 0.4275 | 45,900円/kl | 22銭0厘/kWh | 22銭3厘/kWh
      hokuriku | 0.2303 | -      | 1.1441 | 21,900円/kl | 15銭0厘/kWh | 15銭2厘/kWh
      kansai   | 0.0140 | 0.3483 | 0.7227 | 27,100円/kl | 15銭6厘/kWh | 15銭8厘/kWh
      chugoku  | 0.1543 | 0.1322 | 0.9761 | 26,000円/kl | 22銭7厘/kWh | 23銭4厘/kWh
      shikoku  | 0.2104 | 0.0541 | 1.0588 | 26,000円/kl | 18銭3厘/kWh | 18銭8厘/kWh
      kyushu   | 0.0053 | 0.1861 | 1.0757 | 27,400円/kl | 12銭8厘/kWh | 13銭0厘/kWh
      okinawa  | 0.2410 | -      | 1.1282 | 25,100円/kl | 29銭9厘/kWh | 30銭5厘/kWh

  island_table_22:
    clause: 別表22
    label: {ja: 離島ユニバーサルサービス調整単価算出係数等, en: Figures of the island adjustment}
    key: area
    columns:
      area:
        label: {ja: 供給エリア, en: Area}
        type: areas
      alpha:
        label: {ja: α（原油）, en: α (crude oil)}
      beta:
        label: {ja: β（液化天然ガス）, en: β (LNG)}
      gamma:
        label: {ja: γ（石炭）, en: γ (coal)}
      base_price:
        label: {ja: 離島基準燃料価格 X, en: Island base fuel price X}
      unit_price:
        label: {ja: 離島基準単価, en: Island base unit price}
    table: |
      area   | alpha  | beta   | gamma  | base_price  | unit_price
      kyushu | 1.0000 | 0.0000 | 0.0000 | 79,300円/kl | 3厘/kWh

no_calculation:
  - clause: 附則22(4)
    ja: 単価の通知
    en: Notice of the unit prices
