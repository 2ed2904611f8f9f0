article: {clause: 7 S1, ja: ステップ1 総合評価用単価の算定, en: "Step 1: the evaluation price"}

readings:
  short_duration:
    clause: 7 S1
    used:
      ja: 運転継続時間が4時間未満の入札は、対象外とせず補正する。
      en: A duration under four hours is corrected for, not excluded.
    why:
      ja: 第5章は4時間を原則としつつ、満たないものも評価するとしている。
      en: Chapter 5 asks for four hours as a rule, and goes on to say that shorter ones are evaluated.
    other:
      ja: 要件を満たさないものとして対象外とする。
      en: Such a bid fails the requirement.

rules:
  full_day_hours:
    clause: 7 S1
    label: {ja: 提供可能時間の基準, en: Hours of a full day}
    value: 11 h

  evaluation_kw_price:
    clause: 7 S1
    label: {ja: 評価用kW単価, en: Evaluation price of capacity}
    each: eligible_bids
    unit: 円/kW
    reading: exact_prices
    value: bid_unit_price * (required_duration / counted_duration) * (full_day_hours / counted_hours)
    other: round(bid_unit_price * (required_duration / counted_duration) * (full_day_hours / counted_hours), 1銭/kW)
    note:
      ja: "{bid_unit_price} × {required_duration} ÷ 運転継続 {counted_duration} × {full_day_hours} ÷ 提供可能 {counted_hours}"
      en: "{bid_unit_price} bid × {required_duration} ÷ {counted_duration} of running × {full_day_hours} ÷ {counted_hours} available"

  expected_activations:
    clause: 7 S1
    label: {ja: 想定発動回数, en: Activations expected in a year}
    value: 3.6

  evaluation_kwh_price:
    clause: 7 S1
    label: {ja: 評価用kWh単価, en: Evaluation price of energy}
    each: eligible_bids
    unit: 円/kW
    reading: exact_prices
    value: bid_energy_cap * expected_activations * required_duration
    other: round(bid_energy_cap * expected_activations * required_duration, 1銭/kW)
    note:
      ja: "{bid_energy_cap} × {expected_activations} 回 × {required_duration}"
      en: "{bid_energy_cap} × {expected_activations} activations × {required_duration}"

  evaluation_price:
    clause: 7 S1
    label: {ja: 総合評価用単価, en: Evaluation price}
    each: eligible_bids
    unit: 円/kW
    value: evaluation_kw_price + evaluation_kwh_price
    note: "{evaluation_kw_price} + {evaluation_kwh_price}"

  counted_duration:
    clause: 7 S1※1
    label: {ja: 評価に用いる運転継続時間, en: Duration counted}
    each: eligible_bids
    cases:
      - when: bid_duration < required_duration
        reading: short_duration
        value: bid_duration
      - value: min(bid_duration, 4 h)

  counted_hours:
    clause: 7 S1※2
    label: {ja: 評価に用いる提供可能時間, en: Available hours counted}
    each: eligible_bids
    value: min(available_hours, 11 h)

  # Step 1 for any bid, eligible or not. Only other meanings of readings need these.
  notional_correction:
    clause: 7 S1
    label: {ja: 評価した場合の補正の倍率, en: Correction if it were evaluated}
    each: bids
    value: max(1, required_duration / bid_duration) * max(1, full_day_hours / available_hours)

  notional_kw_price:
    clause: 7 S1
    label: {ja: 評価した場合の評価用kW単価, en: Price of capacity if it were evaluated}
    each: bids
    unit: 円/kW
    value: price_as_stated(bid_unit_price * notional_correction)

  notional_price:
    clause: 7 S1
    label: {ja: 評価した場合の総合評価用単価, en: Evaluation price if it were evaluated}
    each: bids
    unit: 円/kW
    value: notional_kw_price + price_as_stated(bid_energy_cap * expected_activations * required_duration)

  price_as_stated:
    clause: 6.3(1)
    label: {ja: 入札書に記入する単価, en: Price as the bid form states it}
    takes: {price: 円/kW}
    reading: exact_prices
    value: price
    other: round(price, 1銭/kW)

results: [evaluation_kw_price, evaluation_kwh_price, evaluation_price]
