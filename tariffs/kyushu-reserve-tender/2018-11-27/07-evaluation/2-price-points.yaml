article: {clause: 7 S2, ja: ステップ2 価格要素評価点の算定, en: "Step 2: price points"}

readings:
  cheapest_eligible:
    clause: 7 S2
    used:
      ja: 基準入札単価は、評価対象の入札の中の最安値とする。
      en: The reference price is the lowest among eligible bids.
    why:
      ja: 対象外の入札は評価されず、総合評価用単価をもたない。
      en: An excluded bid is not evaluated, so it has no evaluation price.
    other:
      ja: 対象外の入札（辞退を除く）も含めた最安値とする。
      en: Excluded bids count too, unless they were withdrawn.

rules:
  full_price_points:
    clause: 7 S2
    label: {ja: 価格要素評価配点, en: Most points for price}
    value: 99

  priced_bids:
    clause: 7 S2
    label: {ja: 単価を算定できる入札（辞退を除く）, en: Standing bids that can be priced}
    value: >-
      bids where not is_withdrawn and available_hours > 0 h
      and given(bid_power) and given(bid_price) and given(bid_duration) and given(bid_energy_cap)

  reference_price:
    clause: 7 S2
    label: {ja: 基準入札単価, en: Reference price}
    unit: 円/kW
    reading: cheapest_eligible
    value: min(eligible_bids.evaluation_price)
    other: min(priced_bids.notional_price)
    note:
      ja: 評価対象 {count(eligible_bids)} 件の総合評価用単価の最安値
      en: The lowest evaluation price of {count(eligible_bids)} eligible bids

  points_for_price:
    clause: 7 S2
    label: {ja: 単価に対する評価点, en: Points for a price}
    takes: {reference: 円/kW, price: 円/kW}
    value: round(reference / price * full_price_points, 1)

  price_points:
    clause: 7 S2
    label: {ja: 価格要素評価点, en: Price points}
    each: eligible_bids
    value: points_for_price(own_round.round_reference_price, evaluation_price)
    note:
      ja: "基準入札単価 {own_round.round_reference_price} ÷ {evaluation_price} × {full_price_points} を四捨五入"
      en: "The reference price of {own_round.round_reference_price} ÷ {evaluation_price} × {full_price_points}, rounded"

results: [reference_price, price_points]
