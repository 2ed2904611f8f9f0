# Each rule here picks one figure from the tables of the contract's rider, and does nothing else.
article: {clause: 附則22〜26, ja: 適用する附則の別表の値, en: Figures of the rider that applies}

results: [base_fuel_price, base_unit_price]

choices:
  fuel_coefficients:
    alpha: {ja: α, en: α}
    beta: {ja: β, en: β}
    gamma: {ja: γ, en: γ}
  market_weights:
    x: {ja: 全日の平均の係数, en: x}
    y: {ja: 昼間の平均の係数, en: y}
  coefficient_kinds:
    fixed: {ja: 定められた値, en: The figure itself}
    cap: {ja: 通知される値の上限, en: A cap on the notified figure}

rules:
  has_area_table:
    clause: 10(2)
    label: {ja: 供給エリアの別表がある, en: The rider has a table for the area}
    takes: {rider: riders}
    cases:
      - when: rider == rider_22
        clause: 別表22
        value: given(fuel_table_22[area])
      - when: rider == rider_23
        clause: 別表23
        value: given(fuel_table_23[area])
      - when: rider == rider_24
        clause: 別表24
        value: given(fuel_table_24[area])
      - when: rider == rider_25
        clause: 別表25
        value: given(fuel_table_25[area])
      - when: rider == own_25
        clause: 別表自社25
        value: given(fuel_table_own_25[area])
      - clause: 別表26
        value: given(fuel_table_26[area])

  fuel_coefficient:
    clause: 附則22〜26(1)イ
    label: {ja: 燃料の係数, en: Coefficient of a fuel}
    takes: {symbol: fuel_coefficients}
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: fuel_table_22[area][symbol] otherwise 0
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: fuel_table_23[area][symbol] otherwise 0
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: fuel_table_24[area][symbol] otherwise 0
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: fuel_table_25[area][symbol] otherwise 0
      - when: adjustment_rider == own_25
        clause: 別表自社25
        value: fuel_table_own_25[area][symbol] otherwise 0
      - clause: 別表26
        value: fuel_table_26[area][symbol] otherwise 0

  base_fuel_price:
    clause: 附則22〜26(1)ロ
    label: {ja: 基準燃料価格, en: Base fuel price}
    unit: 円/kl
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: fuel_table_22[area].base_price
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: fuel_table_23[area].base_price
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: fuel_table_24[area].base_price
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: fuel_table_25[area].base_price
      - when: adjustment_rider == own_25
        clause: 別表自社25
        value: fuel_table_own_25[area].base_price
      - clause: 別表26
        value: fuel_table_26[area].base_price

  fuel_window_row:
    clause: 附則22〜26(1)ハ
    label: {ja: 表の平均燃料価格算定期間, en: Fuel window as the table gives it}
    cases:
      - when: adjustment_rider == rider_22
        clause: 附則22(1)ハ
        value: windows_22[meter_month].fuel
      - when: adjustment_rider == rider_23
        clause: 附則23(1)ハ
        value: windows_23[meter_month].fuel
      - when: adjustment_rider == rider_24
        clause: 附則24(1)ハ
        value: windows_24[meter_month].fuel
      - when: adjustment_rider == rider_25
        clause: 附則25(1)ハ
        value: windows_25[meter_month].fuel
      - when: adjustment_rider == own_25
        clause: 附則自社25(1)ハ
        value: windows_own_25[meter_month].fuel
      - clause: 別表26
        value: fuel_windows_26[meter_month][area]

  base_unit_price:
    clause: 附則22〜26(1)ホ
    label: {ja: 基準単価, en: Base unit price}
    unit: 円/kWh
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: fuel_table_22[area][voltage]
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: fuel_table_23[area][voltage]
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: fuel_table_24[area][voltage]
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: fuel_table_25[area][voltage]
      - when: adjustment_rider == own_25
        clause: 別表自社25
        value: fuel_table_own_25[area][voltage]
      - clause: 別表26
        value: fuel_table_26[area][voltage]

  has_island_adjustment:
    clause: 附則22〜26(2)ハ
    label: {ja: 離島ユニバーサルサービス調整があるエリア, en: The area has an island adjustment}
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: given(island_table_22[area])
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: given(island_table_23[area])
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: given(island_table_24[area])
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: given(island_table_25[area])
      - when: adjustment_rider == rider_26
        clause: 別表26
        value: given(island_table_26[area])
      - value: false

  island_coefficient:
    clause: 附則22〜26(2)イ
    label: {ja: 離島の燃料の係数, en: Island coefficient of a fuel}
    takes: {symbol: fuel_coefficients}
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: island_table_22[area][symbol]
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: island_table_23[area][symbol]
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: island_table_24[area][symbol]
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: island_table_25[area][symbol]
      - clause: 別表26
        value: island_table_26[area][symbol]

  island_base_fuel_price:
    clause: 附則22〜26(2)ロ
    label: {ja: 離島基準燃料価格, en: Island base fuel price}
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: island_table_22[area].base_price
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: island_table_23[area].base_price
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: island_table_24[area].base_price
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: island_table_25[area].base_price
      - clause: 別表26
        value: island_table_26[area].base_price

  island_window_row:
    clause: 附則22〜26(2)ハ
    label: {ja: 表の離島平均燃料価格算定期間, en: Island window as the table gives it}
    cases:
      - when: adjustment_rider == rider_22
        clause: 附則22(2)ハ
        value: windows_22[meter_month].island
      - when: adjustment_rider == rider_23
        clause: 附則23(2)ハ
        value: windows_23[meter_month].island
      - when: adjustment_rider == rider_24
        clause: 附則24(2)ハ
        value: windows_24[meter_month].island
      - when: adjustment_rider == rider_25
        clause: 附則25(2)ハ
        value: windows_25[meter_month].island
      - clause: 附則26(2)ハ
        value: windows_26[meter_month].island

  island_base_unit_price:
    clause: 附則22〜26(2)ホ
    label: {ja: 離島基準単価, en: Island base unit price}
    cases:
      - when: adjustment_rider == rider_22
        clause: 別表22
        value: island_table_22[area].unit_price
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: island_table_23[area].unit_price
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: island_table_24[area].unit_price
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: island_table_25[area].unit_price
      - clause: 別表26
        value: island_table_26[area].unit_price

  has_market_adjustment:
    clause: 附則23〜26(3)ヘ
    label: {ja: 市場価格調整があるエリア, en: The area has a market adjustment}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: given(market_table_23[area])
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: given(market_table_24[area])
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: given(market_table_25[area])
      - when: adjustment_rider == rider_26
        clause: 別表26
        value: given(market_table_26[area])
      - value: false

  market_window_row:
    clause: 附則23〜26(3)ロ
    label: {ja: 表の平均市場価格算定期間, en: Market window as the table gives it}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_windows_23[market_month][area]
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_windows_24[market_month][area]
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_windows_25[market_month][area]
      - when: area == hokuriku and market_month == 1
        clause: 別表26 北陸
        reading: hokuriku_january_window
        value: market_windows_26[market_month].hokuriku
        other: 12月24日 to 1月23日
      - clause: 別表26
        value: market_windows_26[market_month][area]

  market_weight:
    clause: 附則23〜26(3)ハ
    label: {ja: 平均値の係数, en: Weight of a mean}
    takes: {symbol: market_weights}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_table_23[area][symbol] otherwise 0
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_table_24[area][symbol] otherwise 0
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_table_25[area][symbol] otherwise 0
      - clause: 別表26
        value: market_table_26[area][symbol] otherwise 0

  daytime_market_hours:
    clause: 附則23〜26(3)ハ
    label: {ja: 昼間の平均をとる時間, en: Hours of the daytime mean}
    note: {ja: 昼間の平均値 Y は、毎日のこの時間の単純平均, en: The daytime mean Y is the simple mean of these hours on every day}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_table_23[area].y_hours
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_table_24[area].y_hours
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_table_25[area].y_hours
      - clause: 別表26
        value: market_table_26[area].y_hours

  base_market_price:
    clause: 附則23〜26(3)ニ
    label: {ja: 基準市場価格, en: Base market price}
    cases:
      - when: adjustment_rider == rider_25 and area == chugoku
        clause: 別表25 中国
        value: notified_base_market_price
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_table_23[area].base_price
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_table_24[area].base_price
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_table_25[area].base_price
      - clause: 別表26
        value: market_table_26[area].base_price

  dead_band:
    clause: 附則23〜26(3)ニ
    label: {ja: 市場価格調整をしない範囲, en: Dead band of the market price}
    cases:
      - when: adjustment_rider == rider_23 and area == hokuriku
        note:
          ja: "平均市場価格は {average_market_price} で、この範囲を外れた分だけを調整する"
          en: "The average market price is {average_market_price}, and only what lies outside this range is adjusted"
        value: hokuriku_dead_band_23
      - when: adjustment_rider == rider_24 and area == hokuriku
        note:
          ja: "平均市場価格は {average_market_price} で、この範囲を外れた分だけを調整する"
          en: "The average market price is {average_market_price}, and only what lies outside this range is adjusted"
        value: hokuriku_dead_band_24
      - when: adjustment_rider == rider_24 and area == kyushu
        note:
          ja: "平均市場価格は {average_market_price} で、この範囲を外れた分だけを調整する"
          en: "The average market price is {average_market_price}, and only what lies outside this range is adjusted"
        value: kyushu_dead_band_24
      - when: adjustment_rider == rider_26 and area == hokuriku
        note:
          ja: "平均市場価格は {average_market_price} で、この範囲を外れた分だけを調整する"
          en: "The average market price is {average_market_price}, and only what lies outside this range is adjusted"
        value: hokuriku_dead_band_26
      - value: blank

  listed_market_coefficient:
    clause: 附則23〜26(3)ホ
    label: {ja: 別表の調整係数, en: Coefficient in the table}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_table_23[area][voltage]
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_table_24[area][voltage]
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_table_25[area][voltage]
      - clause: 別表26
        value: market_table_26[area][voltage]

  is_coefficient_notified:
    clause: 附則23〜26(3)ホ
    label: {ja: 調整係数が毎年度通知される, en: The coefficient is notified each year}
    cases:
      - when: adjustment_rider == rider_23
        clause: 別表23
        value: market_table_23[area].coefficient_is == cap
      - when: adjustment_rider == rider_24
        clause: 別表24
        value: market_table_24[area].coefficient_is == cap
      - when: adjustment_rider == rider_25
        clause: 別表25
        value: market_table_25[area].coefficient_is == cap
      - clause: 別表26
        value: market_table_26[area].coefficient_is == cap
