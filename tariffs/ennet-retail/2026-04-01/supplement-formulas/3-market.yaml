# Riders 23, 24, 25 and 26 word and number these steps alike. Own rider 25 has no market adjustment.
article: {clause: 附則23〜26(3), ja: 市場価格調整額の算定, en: Market price adjustment}

results:
  - market_window_start
  - market_window_end
  - all_day_market_price
  - daytime_market_price
  - average_market_price
  - applied_market_coefficient
  - market_unit_price
  - market_adjustment

facts:
  avoidable_costs:
    clause: 別表23 中国
    label: {ja: 回避可能原価, en: Avoidable costs}
    headers: [回避可能費用]
    about: {ja: JEPX が公表する30分ごとの値。, en: By the half-hour as JEPX publishes them.}
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        label: {ja: 回避可能原価, en: Avoidable cost}
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
        headers: [回避可能原価中国, 回避可能費用, 回避可能費用単価]

  determined_market_price:
    clause: 附則23〜26(3)ハ
    label: {ja: 当社が決定した平均市場価格, en: Average market price set by the retailer}
    unit: 円/kWh
    usual: {min: 0円/kWh, max: 600円/kWh}

  notified_base_market_price:
    clause: 別表25 中国
    label: {ja: 通知された基準市場価格, en: Base market price as notified}
    about: {ja: 附則25の中国エリアでだけ使う。, en: Read only under rider 25 in Chugoku.}
    unit: 円/kWh
    default: market_table_25[chugoku].base_price
    usual: {min: 0円/kWh, max: 600円/kWh}

  market_coefficient:
    clause: 附則23〜26(3)ホ
    label: {ja: 通知された調整係数, en: Market coefficient as notified}
    about:
      ja: 別表が上限だけを定める場合に使う。附則24・25・26の東京エリアと、附則25の関西エリアがこれにあたる。
      en: Needed where the table gives only a cap, which is Tokyo in riders 24, 25 and 26, and Kansai in rider 25.
    unit: number
    min: 0
    max: listed_market_coefficient
    because: {ja: 上限は別表の値です, en: The cap is the table's figure}

rules:
  market_price:
    clause: 附則23〜26(3)イ
    label: {ja: 電力市場価格, en: Market price of the half-hour}
    each: market_slots
    cases:
      - when: adjustment_rider == rider_23 and area == chugoku
        clause: 別表23 中国
        value: avoidable_costs[start].price
      - reading: area_price
        value: spot_prices[start][area]
        other: spot_prices[start].system

  market_month:
    clause: 附則23〜26(3)ヘ
    label: {ja: 市場価格の表を引く計量日の月, en: Month of the meter day that picks the market row}
    cases:
      - when: has_banded_market
        clause: 附則26(3)ヘ
        reading: tokyo_under_rider_26
        value: month_number(first(meter_period))
      - value: meter_month

  market_window:
    clause: 附則23〜26(3)ロ
    label: {ja: 平均市場価格算定期間, en: Window of the market prices}
    cases:
      - when: has_market_adjustment
        note:
          ja: "{market_month}月の計量日からの料金は、この期間の市場価格による"
          en: "The table gives this window for a meter day in month {market_month} of the year"
        value: dated_window(market_window_row)
      - refuse: area
        because:
          ja: "{adjustment_rider}では、{area}エリアに市場価格調整はありません"
          en: "{adjustment_rider} has no market adjustment in {area}"

  market_window_start:
    clause: 附則23〜26(3)ロ
    label: {ja: 平均市場価格算定期間の初日, en: First day of the market window}
    value: first(market_window)

  market_window_end:
    clause: 附則23〜26(3)ロ
    label: {ja: 平均市場価格算定期間の末日, en: Last day of the market window}
    value: last(market_window)

  market_slots:
    clause: 附則23〜26(3)ロ
    label: {ja: 平均市場価格算定期間の各30分, en: Half-hours of the market window}
    rows:
      start: half_hours(market_window)

  has_one_market_price:
    clause: 附則23〜26(3)ハ
    label: {ja: 全時間帯に一つの市場価格調整単価がある, en: One market unit price serves all hours}
    value: has_market_adjustment and not has_banded_market

  all_day_market_price:
    clause: 附則23〜26(3)ハ(a)
    label: {ja: 全日の平均値 X, en: All-day mean X}
    unit: 円/kWh
    applies: market_weight(x) > 0 and has_one_market_price
    value: price_to_sen(mean(market_slots.market_price))

  daytime_market_price:
    clause: 附則23〜26(3)ハ(a)
    label: {ja: 昼間の平均値 Y, en: Daytime mean Y}
    unit: 円/kWh
    applies: has_one_market_price
    value: price_to_sen(mean(market_slots.market_price where time(start) in daytime_market_hours))

  average_market_price:
    clause: 附則23〜26(3)ハ
    label: {ja: 平均市場価格, en: Average market price}
    unit: 円/kWh
    applies: has_one_market_price
    cases:
      - when: given(determined_market_price)
        value: determined_market_price
      - clause: 附則23〜26(3)ハ(a)
        value: price_to_sen(all_day_market_price * market_weight(x) + daytime_market_price * market_weight(y))

  market_price_gap:
    clause: 附則23〜26(3)ニ
    label: {ja: 基準との差, en: Distance from the base}
    cases:
      - when: not given(dead_band)
        value: average_market_price - base_market_price
      - when: average_market_price < first(dead_band)
        value: average_market_price - first(dead_band)
      - when: average_market_price > last(dead_band)
        value: average_market_price - last(dead_band)
      - value: 0円/kWh

  applied_market_coefficient:
    clause: 附則23〜26(3)ホ
    label: {ja: 調整係数, en: Market coefficient}
    unit: number
    applies: has_market_adjustment
    cases:
      - when: is_coefficient_notified
        value: market_coefficient
      - value: listed_market_coefficient

  exact_market_unit_price:
    clause: 附則23〜26(3)ニ
    label: {ja: 市場価格調整単価（端数処理前）, en: Market unit price before rounding}
    value: applied_market_coefficient * market_price_gap

  market_unit_price:
    clause: 附則23〜26(3)ニ
    label: {ja: 市場価格調整単価, en: Market unit price}
    about:
      ja: 附則26の東京エリアでは 0 となり、代わりに band_market_unit_price を使う。
      en: It is 0 in Tokyo under rider 26, which has band_market_unit_price instead.
    unit: 円/kWh
    applies: has_one_market_price
    cases:
      - when: is_rounded_together
        clause: 附則23(3)ニ
        value: exact_market_unit_price
      - value: price_to_sen(exact_market_unit_price)

  market_adjustment:
    clause: 附則23〜26(3)ト
    label: {ja: 市場価格調整額, en: Market adjustment}
    unit: 円
    applies: is_adjusted
    cases:
      - when: is_rounded_together
        refuse: adjustment_rider
        because:
          ja: 附則23の東京エリアでは燃料と市場の単価を合計してから丸めるので、別々の金額はありません。adjustment_charge を使います
          en: In Tokyo rider 23 rounds fuel and market as one price, so neither has an amount of its own; ask for adjustment_charge
      - when: has_banded_market
        clause: 附則26(3)ト(b)
        value: sum(market_bands.band_market_adjustment)
      - value: adjusted_energy * market_unit_price

readings:
  area_price:
    clause: 附則23〜26(3)イ
    used: {ja: 電力市場価格は、そのエリアの税抜のエリアプライスとする, en: "The market price is the area's own, without tax"}
    why:
      ja: 別表はエリアごとに定められている。平均は全日の単純平均とし、X と Y を丸めてから加重平均も丸める。附則23の東京では二つの単価の合計だけを丸める
      en: Each table is for one area. Means are simple, over every day; X and Y are rounded, then their blend. In Tokyo rider 23 rounds only the sum of its two unit prices
    other: {ja: システムプライスとする, en: It is the system price}
