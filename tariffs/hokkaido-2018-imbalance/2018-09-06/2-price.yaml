article: {clause: 別紙2, ja: インバランス等料金単価, en: The special prices}

rules:
  special_market_price:
    clause: 別紙2(1)
    label: {ja: 北海道を除いたαによる単価, en: Price by the α without Hokkaido}
    each: slots
    unit: 円/kWh
    reading: successor_formula_inside_only
    beside: [published_ordinary_price]
    value: max(market_price * alpha + special_beta, 0円/kWh)
    other: article_26_price

  published_ordinary_price:
    clause: 別紙2(1)
    label: {ja: 北海道を含むαによる第26条の単価, en: "Price under Article 26, by the α with Hokkaido"}
    about:
      ja: 計算書で比べるための値で、料金には使わない。αは取引所の公表値による。
      en: For comparison in the workings; no charge reads it. It takes the exchange's published α.
    each: slots
    unit: 円/kWh
    value: max(published_index[start].average_price * published_alpha + beta, 0円/kWh)

amends:
  imbalance_price_before_tax:
    - when: special_measure_applies and area == hokkaido
      clause: 別紙2
      label: {ja: 前後7日間の北海道エリアプライスの平均値, en: Hokkaido's 14-day mean price}
      value: reference_times[time(start)].reference_price
    - when: special_measure_applies
      clause: 別紙2(1)
      label: {ja: 北海道を除いたαによる単価, en: Price by the α without Hokkaido}
      value: special_market_price
  imbalance_price:
    - when: special_measure_applies
      clause: 別紙2
      reading: nothing_is_rounded
      value: imbalance_price_before_tax * (1 + consumption_tax_rate)
      other: round(imbalance_price_before_tax, 1銭/kWh) * (1 + consumption_tax_rate)

readings:
  nothing_is_rounded:
    clause: 別紙2
    used: {ja: 単価は端数処理しない, en: The price is not rounded}
    why:
      ja: 端数処理の定めがない。実際の請求とは少し違うことがある
      en: No rounding is stated. A real invoice will differ a little
    other:
      ja: 取引所の公表値と同じく、税抜の単価を銭単位に四捨五入する
      en: The price before tax is rounded half up to the sen, as JEPX printed the mean

  successor_formula_inside_only:
    clause: 別紙2(3)
    used:
      ja: 3%の上下限、認定発電設備の差、中央値のβは、停止等期間の中だけで使う
      en: The 3% limits, feed-in shortfalls and median β hold only inside the suspension
    why:
      ja: 申請書は2018年の後継規則の算式を書き写しているが、土台の省令は2015年の条文である。実際の2018年9月を精算するには、公表されたαとβを入力する
      en: The applications restate the successor ordinance of 2018, while the base is the text of 2015. To settle a real September 2018, give the published α and β
    other:
      ja: 期間の中でも省令の20%と原価によるβを使い、認定発電設備の差は加えない
      en: The ordinance's 20% and cost-based β hold inside it too, with no feed-in shortfalls

no_calculation:
  - clause: 別紙2(2)
    ja: 加重平均額は省令の第26条第1号と同じ
    en: The weighted market price is that of the ordinance's 26一
