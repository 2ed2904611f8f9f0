# Each rule here picks one figure from the tables of the contract's rider, and does nothing else. Each table cites its own 別表.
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
    by: rider
    cases:
      rider_22: given(fuel_table_22[area])
      rider_23: given(fuel_table_23[area])
      rider_24: given(fuel_table_24[area])
      rider_25: given(fuel_table_25[area])
      own_25: given(fuel_table_own_25[area])
      rider_26: given(fuel_table_26[area])

  fuel_coefficient:
    clause: 附則22〜26(1)イ
    label: {ja: 燃料の係数, en: Coefficient of a fuel}
    takes: {symbol: fuel_coefficients}
    by: adjustment_rider
    cases:
      rider_22: fuel_table_22[area][symbol] otherwise 0
      rider_23: fuel_table_23[area][symbol] otherwise 0
      rider_24: fuel_table_24[area][symbol] otherwise 0
      rider_25: fuel_table_25[area][symbol] otherwise 0
      own_25: fuel_table_own_25[area][symbol] otherwise 0
      rider_26: fuel_table_26[area][symbol] otherwise 0

  base_fuel_price:
    clause: 附則22〜26(1)ロ
    label: {ja: 基準燃料価格, en: Base fuel price}
    unit: 円/kl
    by: adjustment_rider
    cases:
      rider_22: fuel_table_22[area].base_price
      rider_23: fuel_table_23[area].base_price
      rider_24: fuel_table_24[area].base_price
      rider_25: fuel_table_25[area].base_price
      own_25: fuel_table_own_25[area].base_price
      rider_26: fuel_table_26[area].base_price

  fuel_window_row:
    clause: 附則22〜26(1)ハ
    label: {ja: 表の平均燃料価格算定期間, en: Fuel window as the table gives it}
    by: adjustment_rider
    cases:
      rider_22: windows_22[meter_month].fuel
      rider_23: windows_23[meter_month].fuel
      rider_24: windows_24[meter_month].fuel
      rider_25: windows_25[meter_month].fuel
      own_25: windows_own_25[meter_month].fuel
      rider_26: fuel_windows_26[meter_month][area]

  base_unit_price:
    clause: 附則22〜26(1)ホ
    label: {ja: 基準単価, en: Base unit price}
    unit: 円/kWh
    by: adjustment_rider
    cases:
      rider_22: fuel_table_22[area][voltage]
      rider_23: fuel_table_23[area][voltage]
      rider_24: fuel_table_24[area][voltage]
      rider_25: fuel_table_25[area][voltage]
      own_25: fuel_table_own_25[area][voltage]
      rider_26: fuel_table_26[area][voltage]

  has_island_adjustment:
    clause: 附則22〜26(2)ハ
    label: {ja: 離島ユニバーサルサービス調整があるエリア, en: The area has an island adjustment}
    by: adjustment_rider
    cases:
      rider_22: given(island_table_22[area])
      rider_23: given(island_table_23[area])
      rider_24: given(island_table_24[area])
      rider_25: given(island_table_25[area])
      rider_26: given(island_table_26[area])
      own_25: false

  island_coefficient:
    clause: 附則22〜26(2)イ
    label: {ja: 離島の燃料の係数, en: Island coefficient of a fuel}
    takes: {symbol: fuel_coefficients}
    by: adjustment_rider
    cases:
      rider_22: island_table_22[area][symbol]
      rider_23: island_table_23[area][symbol]
      rider_24: island_table_24[area][symbol]
      rider_25: island_table_25[area][symbol]
      rider_26: island_table_26[area][symbol]
      own_25:
        refuse: adjustment_rider
        because: {ja: この附則に離島ユニバーサルサービス調整はありません, en: This rider has no island adjustment}

  island_base_fuel_price:
    clause: 附則22〜26(2)ロ
    label: {ja: 離島基準燃料価格, en: Island base fuel price}
    by: adjustment_rider
    cases:
      rider_22: island_table_22[area].base_price
      rider_23: island_table_23[area].base_price
      rider_24: island_table_24[area].base_price
      rider_25: island_table_25[area].base_price
      rider_26: island_table_26[area].base_price
      own_25: blank

  island_window_row:
    clause: 附則22〜26(2)ハ
    label: {ja: 表の離島平均燃料価格算定期間, en: Island window as the table gives it}
    by: adjustment_rider
    cases:
      rider_22: windows_22[meter_month].island
      rider_23: windows_23[meter_month].island
      rider_24: windows_24[meter_month].island
      rider_25: windows_25[meter_month].island
      rider_26: windows_26[meter_month].island
      own_25:
        refuse: adjustment_rider
        because: {ja: この附則に離島ユニバーサルサービス調整はありません, en: This rider has no island adjustment}

  island_base_unit_price:
    clause: 附則22〜26(2)ホ
    label: {ja: 離島基準単価, en: Island base unit price}
    by: adjustment_rider
    cases:
      rider_22: island_table_22[area].unit_price
      rider_23: island_table_23[area].unit_price
      rider_24: island_table_24[area].unit_price
      rider_25: island_table_25[area].unit_price
      rider_26: island_table_26[area].unit_price
      own_25: blank

  has_market_adjustment:
    clause: 附則23〜26(3)ヘ
    label: {ja: 市場価格調整があるエリア, en: The area has a market adjustment}
    by: adjustment_rider
    cases:
      rider_23: given(market_table_23[area])
      rider_24: given(market_table_24[area])
      rider_25: given(market_table_25[area])
      rider_26: given(market_table_26[area])
      rider_22, own_25: false

  market_window_row:
    clause: 附則23〜26(3)ロ
    label: {ja: 表の平均市場価格算定期間, en: Market window as the table gives it}
    by: adjustment_rider
    cases:
      rider_23: market_windows_23[market_month][area]
      rider_24: market_windows_24[market_month][area]
      rider_25: market_windows_25[market_month][area]
      rider_26:
        - when: area == hokuriku and market_month == 1
          clause: 別表26 北陸
          reading: hokuriku_january_window
          value: market_windows_26[market_month].hokuriku
          other: 12月24日 to 1月23日
        - value: market_windows_26[market_month][area]
      rider_22, own_25: blank

  market_weight:
    clause: 附則23〜26(3)ハ
    label: {ja: 平均値の係数, en: Weight of a mean}
    takes: {symbol: market_weights}
    by: adjustment_rider
    cases:
      rider_23: market_table_23[area][symbol] otherwise 0
      rider_24: market_table_24[area][symbol] otherwise 0
      rider_25: market_table_25[area][symbol] otherwise 0
      rider_26: market_table_26[area][symbol] otherwise 0
      rider_22, own_25: 0

  daytime_market_hours:
    clause: 附則23〜26(3)ハ
    label: {ja: 昼間の平均をとる時間, en: Hours of the daytime mean}
    note: {ja: 昼間の平均値 Y は、毎日のこの時間の単純平均, en: The daytime mean Y is the simple mean of these hours on every day}
    by: adjustment_rider
    cases:
      rider_23:
        clause: 別表23
        value: market_table_23[area].y_hours
      rider_24:
        clause: 別表24
        value: market_table_24[area].y_hours
      rider_25:
        clause: 別表25
        value: market_table_25[area].y_hours
      rider_26:
        clause: 別表26
        value: market_table_26[area].y_hours
      rider_22, own_25: blank

  base_market_price:
    clause: 附則23〜26(3)ニ
    label: {ja: 基準市場価格, en: Base market price}
    by: adjustment_rider
    cases:
      rider_23: market_table_23[area].base_price
      rider_24: market_table_24[area].base_price
      rider_25:
        - when: area == chugoku
          clause: 別表25 中国
          value: notified_base_market_price
        - value: market_table_25[area].base_price
      rider_26: market_table_26[area].base_price
      rider_22, own_25: blank

  listed_dead_band:
    clause: 附則23〜26(3)ニ
    label: {ja: 附則に定める調整をしない範囲, en: Dead band that the rider sets for the area}
    by: adjustment_rider
    cases:
      rider_23:
        - when: area == hokuriku
          value: hokuriku_dead_band_23
        - value: blank
      rider_24:
        - when: area == hokuriku
          value: hokuriku_dead_band_24
        - when: area == kyushu
          value: kyushu_dead_band_24
        - value: blank
      rider_26:
        - when: area == hokuriku
          value: hokuriku_dead_band_26
        - value: blank
      rider_22, rider_25, own_25: blank

  dead_band:
    clause: 附則23〜26(3)ニ
    label: {ja: 市場価格調整をしない範囲, en: Dead band of the market price}
    cases:
      - when: given(listed_dead_band)
        note:
          ja: "平均市場価格は {average_market_price} で、この範囲を外れた分だけを調整する"
          en: "The average market price is {average_market_price}, and only what lies outside this range is adjusted"
        value: listed_dead_band
      - value: blank

  listed_market_coefficient:
    clause: 附則23〜26(3)ホ
    label: {ja: 別表の調整係数, en: Coefficient in the table}
    by: adjustment_rider
    cases:
      rider_23: market_table_23[area][voltage]
      rider_24: market_table_24[area][voltage]
      rider_25: market_table_25[area][voltage]
      rider_26: market_table_26[area][voltage]
      rider_22, own_25: blank

  is_coefficient_notified:
    clause: 附則23〜26(3)ホ
    label: {ja: 調整係数が毎年度通知される, en: The coefficient is notified each year}
    by: adjustment_rider
    cases:
      rider_23: market_table_23[area].coefficient_is == cap
      rider_24: market_table_24[area].coefficient_is == cap
      rider_25: market_table_25[area].coefficient_is == cap
      rider_26: market_table_26[area].coefficient_is == cap
      rider_22, own_25: false
