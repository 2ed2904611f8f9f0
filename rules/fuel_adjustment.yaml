# The fuel-cost adjustment: three import prices are weighed into one, whose distance from a base sets a price for each kWh.

choices:
  imported_fuels:
    # The numbers are the codes of the trade statistics. Coal is steam coal (一般炭), and not all coal, which is 30101.
    crude_oil: {ja: 原油, en: Crude oil, words: [原油及び粗油, "30301"]}
    lng: {ja: 液化天然ガス, en: LNG, words: ["3050103"]}
    coal: {ja: 石炭, en: Coal, words: [一般炭, "3010105"]}

facts:
  billing_month:
    label: {ja: 請求該当月, en: Billing month}
    type: month

  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh

  fuel_prices:
    label: {ja: 貿易統計の平均輸入価格, en: Average import prices}
    headers: [燃料価格, 平均輸入価格]
    about: {ja: 算定期間ごとに1行。, en: A row for each window.}
    key: [first_month, last_month]
    columns:
      first_month:
        label: {ja: 最初の月, en: First month}
        headers: [開始月, 開始年月, 算定開始月, 初月, 始期, 自]
        type: month
      last_month:
        label: {ja: 最後の月, en: Last month}
        headers: [終了月, 終了年月, 算定終了月, 最終月, 終期, 至]
        type: month
      crude_oil:
        label: {ja: 平均原油価格, en: Crude oil}
        headers: [原油, 原油価格, 原油CIF価格]
        unit: 円/kl
        min: 0円/kl
        usual:
          min: 5,000円/kl
          max: 500,000円/kl
      lng:
        label: {ja: 平均液化天然ガス価格, en: LNG}
        headers: [LNG価格, 平均LNG価格, 液化天然ガス, 液化天然ガス価格]
        unit: 円/t
        min: 0円/t
        usual:
          min: 5,000円/t
          max: 500,000円/t
      coal:
        label: {ja: 平均石炭価格, en: Coal}
        headers: [石炭, 石炭価格, 一般炭, 海外炭]
        unit: 円/t
        min: 0円/t
        usual:
          min: 1,000円/t
          max: 200,000円/t

  trade_statistics:
    label: {ja: 貿易統計, en: Trade statistics}
    about:
      ja: 月ごとの輸入数量と価額。財務省の概況品別のファイルをそのまま指定できる。fuel_prices に行のない算定期間にだけ使う。
      en: >-
        Each month's imports, such as the Ministry of Finance's files by principal commodity. They are used only for a
        window that has no row in fuel_prices.
    default: []
    routine: true
    key: [month, fuel]
    columns:
      month:
        label: {ja: 年月, en: Month}
        headers: [月, 対象月, 輸入年月]
        type: month
      fuel:
        label: {ja: 燃料, en: Fuel}
        headers: [燃種, 品目, 概況品, 概況品コード]
        type: imported_fuels
      quantity:
        label: {ja: 輸入数量（原油は kl、ほかは t）, en: "Quantity (kl of crude oil, else t)"}
        headers: [数量, 輸入数量, 輸入量]
        type: number
        above: 0
      amount:
        label: {ja: 輸入価額, en: Value}
        headers: [金額, 価額, 輸入金額, 輸入額]
        unit: 円
        min: 0円

  crude_oil_weight:
    label: {ja: α（原油）, en: α (crude oil)}
    unit: number

  lng_weight:
    label: {ja: β（液化天然ガス）, en: β (LNG)}
    unit: number

  coal_weight:
    label: {ja: γ（石炭）, en: γ (coal)}
    unit: number

  base_fuel_price:
    label: {ja: 基準燃料価格, en: Base fuel price}
    unit: 円/kl

  base_unit_price:
    label: {ja: 基準単価, en: Base unit price}
    unit: 円/kWh

  fuel_unit_price:
    label: {ja: 燃料費調整単価, en: Fuel unit price}
    about:
      ja: 公表された単価を fuel_prices の代わりに指定できる。国の支援による値引きを引く前の値である。
      en: The announced price may be given in place of fuel_prices. It is the price before any state subsidy is taken off.
    unit: 円/kWh
    default: calculated_fuel_unit_price
    routine: true
    usual:
      min: -30円/kWh
      max: 30円/kWh

rules:
  fuel_window:
    label: {ja: 平均燃料価格算定期間, en: Window of the fuel prices}
    value: first(billing_month - 5 months) to last(billing_month - 3 months)

  uses_statistics:
    label: {ja: 貿易統計から平均価格を求める, en: The prices come from the trade statistics}
    takes: {window: period}
    value: >
      not (given(fuel_prices) and given(fuel_prices[month(first(window)), month(last(window))]))
      and count(trade_statistics) > 0

  import_price:
    label: {ja: 貿易統計による平均価格（1 kl または 1 t 当たり）, en: "Average import price, for a kl or a tonne"}
    takes: {imported: imported_fuels, window: period}
    value: >
      sum(trade_statistics[m, imported].amount for m in month(first(window)) to month(last(window)))
      / sum(trade_statistics[m, imported].quantity for m in month(first(window)) to month(last(window)))

  crude_oil_price:
    label: {ja: 平均原油価格 A, en: Crude oil price A}
    takes: {window: period}
    cases:
      - when: uses_statistics(window)
        value: round(import_price(crude_oil, window) / 1 kl, 1円/kl)
      - value: round(fuel_prices[month(first(window)), month(last(window))].crude_oil, 1円/kl)

  lng_price:
    label: {ja: 平均液化天然ガス価格 B, en: LNG price B}
    takes: {window: period}
    cases:
      - when: uses_statistics(window)
        value: round(import_price(lng, window) / 1 t, 1円/t)
      - value: round(fuel_prices[month(first(window)), month(last(window))].lng, 1円/t)

  coal_price:
    label: {ja: 平均石炭価格 C, en: Coal price C}
    takes: {window: period}
    cases:
      - when: uses_statistics(window)
        value: round(import_price(coal, window) / 1 t, 1円/t)
      - value: round(fuel_prices[month(first(window)), month(last(window))].coal, 1円/t)

  crude_equivalent:
    label: {ja: 原油換算の価格, en: Price as crude oil}
    about: {ja: β と γ は、1トンあたりの価格を原油1キロリットルあたりに直す。, en: β and γ turn prices for a tonne into prices for a kilolitre of crude.}
    takes: {window: period, α: number, β: number, γ: number}
    unit: 円/kl
    value: crude_oil_price(window) * α + (lng_price(window) * β + coal_price(window) * γ) * 1 t / 1 kl

  weighted_fuel_price:
    label: {ja: 平均燃料価格（端数処理前）, en: Average fuel price before rounding}
    unit: 円/kl
    value: crude_equivalent(fuel_window, crude_oil_weight, lng_weight, coal_weight)

  average_fuel_price:
    label: {ja: 平均燃料価格, en: Average fuel price}
    unit: 円/kl
    value: round(weighted_fuel_price, 100円/kl)

  fuel_price_cap:
    label: {ja: 平均燃料価格の上限, en: Cap on the average fuel price}
    about: {ja: 定めがなければ上限はない。, en: There is none unless the tariff sets one.}
    unit: 円/kl
    value: blank

  capped_fuel_price:
    label: {ja: 上限を適用した平均燃料価格, en: Average fuel price within its cap}
    unit: 円/kl
    cases:
      - when: given(fuel_price_cap)
        value: min(average_fuel_price, fuel_price_cap)
      - value: average_fuel_price

  fuel_price_step:
    label: {ja: 単位変動幅, en: Price step}
    about: {ja: 基準単価は、この幅の変動に対する値である。, en: The base unit price is for a change of this size.}
    value: 1,000円/kl

  exact_fuel_unit_price:
    label: {ja: 燃料費調整単価（端数処理前）, en: Fuel unit price before rounding}
    unit: 円/kWh
    value: (capped_fuel_price - base_fuel_price) * base_unit_price / fuel_price_step

  price_to_sen:
    label: {ja: 単価の1銭未満を四捨五入, en: A unit price to the nearest sen}
    takes: {price: 円/kWh}
    value: round(price, 1銭/kWh)

  calculated_fuel_unit_price:
    label: {ja: 燃料費調整単価, en: Fuel unit price}
    unit: 円/kWh
    value: price_to_sen(exact_fuel_unit_price)

  fuel_adjustment:
    label: {ja: 燃料費調整額, en: Fuel adjustment}
    unit: 円
    value: energy * fuel_unit_price

months:
  one_month: [fuel_unit_price]
