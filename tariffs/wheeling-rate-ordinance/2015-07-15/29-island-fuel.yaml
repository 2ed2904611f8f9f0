article: {clause: 29, ja: 離島供給に係る燃料費調整制度, en: The island fuel adjustment}

choices:
  fuels:
    oil: {ja: 石油, en: Oil, words: [原油, 原油及び粗油, 30301]}
    lng: {ja: 液化天然ガス, en: LNG, words: [3050103]}
    coal: {ja: 石炭, en: Coal, words: [一般炭, 3010105]}

facts:
  island_fuels:
    clause: 29(2)
    label: {ja: 離島供給に使う燃料, en: Fuels burnt for the islands}
    headers: [離島の燃料]
    about: {ja: 石油の行は必ず要る。, en: The row for oil is required.}
    key: fuel
    columns:
      fuel:
        label: {ja: 燃料, en: Fuel}
        headers: [燃種, 燃料種別]
        type: fuels
      heat_value:
        label: {ja: 単位発熱量（石油は MJ/l、ほかは MJ/kg）, en: "Heat value (MJ a litre for oil, else MJ a kg)"}
        headers: [単位発熱量]
        type: number
        above: 0
      heat:
        label: {ja: 原価算定期間の発熱量（MJ）, en: Heat in the cost period (MJ)}
        headers: [発熱量, 総発熱量]
        type: number
        min: 0

  fuel_imports:
    clause: 29(2)
    label: {ja: 貿易統計, en: Trade statistics}
    headers: [輸入実績]
    key: [month, fuel]
    columns:
      month:
        label: {ja: 年月, en: Month}
        headers: [月, 対象月, 輸入年月]
        type: month
      fuel:
        label: {ja: 燃料, en: Fuel}
        headers: [燃種, 品目, 概況品, 概況品コード]
        type: fuels
      quantity:
        label: {ja: 輸入数量（石油は kl、ほかは t）, en: "Quantity (kl for oil, else t)"}
        headers: [数量, 輸入数量, 輸入量]
        type: number
        min: 0
      amount:
        label: {ja: 輸入金額, en: Value}
        headers: [金額, 価額, 輸入額]
        unit: 円
        min: 0円

  base_month:
    clause: 29(2)
    label: {ja: 基準となる3か月の最後の月, en: Last of the three base months}
    type: month

  adjustment_month:
    clause: 29(3)
    label: {ja: 調整を行う月, en: Month adjusted}
    type: month

  stated_island_base_unit_price:
    clause: 29(4)
    label: {ja: 届け出た離島基準調整単価, en: Base unit price as filed}
    unit: 円/kWh
    min: 0円/kWh
    usual: {max: 1円/kWh}

rules:
  island_price_difference:
    clause: 29(1)
    label: {ja: 平均燃料価格の差額, en: Difference in fuel price}
    unit: 円/kl
    cases:
      - when: actual_fuel_price > base_fuel_price * 1.5
        value: base_fuel_price * 0.5
      - value: actual_fuel_price - base_fuel_price

  island_fuel_adjustment:
    clause: 29(1)
    label: {ja: 離島の燃料費調整単価, en: Island fuel adjustment}
    money_in: 円
    unit: 円/kWh
    value: island_price_difference / 1,000円/kl * island_base_unit_price

  total_heat:
    clause: 29(2)
    label: {ja: 発熱量の総和, en: Heat of all the fuels}
    value: sum(island_fuels.heat)

  oil_heat_value:
    clause: 29(2)
    label: {ja: 石油1リットルの発熱量, en: Heat in a litre of oil}
    value: island_fuels[oil].heat_value

  conversion_factor:
    clause: 29(2)
    label: {ja: 換算係数, en: Conversion factor}
    each: island_fuels
    type: number
    checks:
      - when: total_heat == 0
        refuse: island_fuels
        because: {ja: 発熱量の総和が 0 です, en: The heat adds up to zero}
    value: oil_heat_value / heat_value * heat / total_heat

  imported_quantity:
    clause: 29(2)
    label: {ja: 3か月の輸入数量, en: Quantity imported in the months}
    takes: {imported: fuels, window: range of month}
    value: sum(fuel_imports[m, imported].quantity for m in window)

  import_price:
    clause: 29(2)
    label: {ja: 貿易統計価格の平均値（1 kl または 1 t 当たり）, en: "Mean import price, for a kl or a tonne"}
    takes: {imported: fuels, window: range of month}
    reading: import_price_is_weighted
    checks:
      - when: imported_quantity(imported, window) == 0
        refuse: fuel_imports
        because: {ja: "{window} の{imported}の輸入数量が 0 です", en: "No {imported} was imported in {window}"}
    value: sum(fuel_imports[m, imported].amount for m in window) / imported_quantity(imported, window)
    other: mean(fuel_imports[m, imported].amount / fuel_imports[m, imported].quantity for m in window)

  base_months:
    clause: 29(2)
    label: {ja: 基準となる3か月, en: The three base months}
    value: base_month - 3 months + 1 month to base_month
    note:
      ja: 申請の日に公表されていた直近の3か月
      en: The latest three months published on the day of the application

  base_fuel_price:
    clause: 29(2)
    label: {ja: 離島基準平均燃料価格, en: Base fuel price}
    money_in: 円
    unit: 円/kl
    checks:
      - when: not given(island_fuels[oil])
        refuse: island_fuels
        because: {ja: 石油の行が必要です, en: A row for oil is required}
    value: sum(import_price(fuel, base_months) * conversion_factor for island_fuels) / 1 kl

  actual_months:
    clause: 29(3)
    label: {ja: 実績をとる3か月, en: The three months that count}
    value: adjustment_month - 5 months to adjustment_month - 3 months
    note:
      ja: "{adjustment_month}分なので、その5か月前から3か月前までの貿易統計による"
      en: "The adjustment is for {adjustment_month}, so the trade statistics are those of five to three months before"

  actual_fuel_price:
    clause: 29(3)
    label: {ja: 離島実績平均燃料価格, en: Actual fuel price}
    like: base_fuel_price
    swap: {base_months: actual_months}

  oil_equivalent:
    clause: 29(4)
    label: {ja: 石油に換算した燃料の量, en: The fuels as litres of oil}
    value: total_heat / oil_heat_value * 1 l

  island_base_unit_price:
    clause: 29(4)
    label: {ja: 離島基準調整単価, en: "Base unit price, for each 1,000 円/kl"}
    unit: 円/kWh
    cases:
      - when: given(stated_island_base_unit_price)
        value: stated_island_base_unit_price
      - reading: fuel_spread_over_the_whole_area
        value: 1,000円/kl * oil_equivalent / all_energy
        other: 1,000円/kl * oil_equivalent / island_energy

readings:
  import_price_is_weighted:
    clause: 29(2)
    used:
      ja: 平均価格は3か月の輸入金額を輸入数量で割って求める
      en: The mean price is three months' value over their quantity
    why: {ja: 貿易統計の平均はこの方法でとられる, en: That is how trade statistics are averaged}
    other: {ja: 各月の価格を単純に平均する, en: The plain mean of three monthly prices}

  fuel_spread_over_the_whole_area:
    clause: 29(4)
    used: {ja: 燃料の量は供給区域全体の販売電力量で割る, en: The fuel is spread over the energy sold in the whole area}
    why:
      ja: 離島だけを指すときは、第27条のようにそう書かれている
      en: Where the ordinance means the islands alone, as in Article 27, it says so
    other: {ja: 離島の販売電力量で割る, en: It is spread over the islands' energy}

results:
  - island_fuel_adjustment
  - conversion_factor
  - base_fuel_price
  - actual_fuel_price
  - island_base_unit_price
