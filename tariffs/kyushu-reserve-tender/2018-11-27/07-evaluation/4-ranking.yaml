article: {clause: 7 S4, ja: ステップ4 総合評価点の算定, en: "Step 4: total points and rank"}

# The correction of the reference price is a table with a row for each round of scoring. A round that needs a
# correction ranks its leader alone and passes the rest on. The first round that needs none ranks all that are left.

readings:
  remaining_ties:
    clause: 7 S4
    used:
      ja: 価格要素評価点も同点なら、総合評価用単価の安い順、次いで入札の記載順とする。
      en: Bids level on both kinds of points go by evaluation price, then by their order in the list.
    why:
      ja: 募集要綱は価格要素評価点より先の決め方を定めていない。
      en: The document breaks ties no further than price points.
    other:
      ja: くじで決める。
      en: Lots are drawn.
    unwritten:
      ja: くじの結果は計算できない。
      en: A draw of lots cannot be calculated.

  points_of_own_round:
    clause: 7 S4(1)
    used:
      ja: 各入札は、順位が決まった回の評価点をステップ5でも用いる。
      en: Each bid keeps the points of the round that ranked it, in step 5 too.
    why:
      ja: ステップ5が用いるのはステップ4の総合評価点で、補正後の点もそう呼ばれている。
      en: Step 5 uses the total points of step 4, which is also what the corrected points are called.
    other:
      ja: ステップ5では補正前の評価点を用いる。
      en: Step 5 uses the points of the first round.

rules:
  total_points:
    clause: 7 S4
    label: {ja: 総合評価点, en: Total points}
    each: eligible_bids
    value: price_points + non_price_points
    note: "{price_points} + {non_price_points}"

  level_bids:
    clause: 7 S4
    label: {ja: 評価点がすべて同じ入札の数（自身を含む）, en: Bids with the same points (this one included)}
    each: eligible_bids
    value: count(eligible_bids where same round_number and same total_points and same price_points)

  bid_rank:
    clause: 7 S4
    label: {ja: 評価順位, en: Rank}
    each: eligible_bids
    beside: [evaluation_price, total_points, outcome]
    cases:
      - when: level_bids > 1
        reading: remaining_ties
        value: rank(eligible_bids by round_number then total_points descending then price_points descending then evaluation_price)
        note:
          ja: 総合評価点 {total_points}、価格要素評価点 {price_points} の入札が {level_bids} 件あり、総合評価用単価 {evaluation_price} と記載順による
          en: "{level_bids} bids have {total_points} points, {price_points} of them for price; its evaluation price of {evaluation_price}, then its place in the list, decides"
      - value: rank(eligible_bids by round_number then total_points descending then price_points descending then evaluation_price)
        note:
          ja: 総合評価点 {total_points}、うち価格要素評価点 {price_points}
          en: "{total_points} points, {price_points} of them for price"

  price_order:
    clause: 7 S4(1)
    label: {ja: 総合評価用単価の安い順の順番, en: Place from the cheapest}
    about:
      ja: 単価は一度だけ並べ、各回はこの順番を使う。
      en: The prices are sorted once, and every round uses these places.
    each: eligible_bids
    value: rank(eligible_bids by evaluation_price)

  rounds:
    clause: 7 S4(2)
    label: {ja: 評価の回, en: Rounds of scoring}
    rows:
      number: 1 to count(eligible_bids)
    stop_when: not needs_correction
    columns:
      number:
        label: {ja: 回の番号, en: Round}

  unranked_bids:
    clause: 7 S4(1)
    label: {ja: 順位が未定の入札, en: Bids not yet ranked}
    each: rounds
    value: previous(bids_passed_on) otherwise eligible_bids

  round_reference_price:
    clause: 7 S4(1)
    label: {ja: その回の基準入札単価, en: Reference price of the round}
    each: rounds
    unit: 円/kW
    cases:
      - clause: 7 S2
        when: number == 1
        value: reference_price
      - label: {ja: 補正後の基準入札単価, en: Corrected reference price}
        value: first(unranked_bids.evaluation_price by price_order)

  needs_correction:
    clause: 7 S4
    label: {ja: 価格要素評価点が非価格要素評価点を下回る入札がある, en: Some bid has fewer price than non-price points}
    each: rounds
    value: any(points_for_price(round_reference_price, evaluation_price) < non_price_points for unranked_bids)

  round_leader:
    clause: 7 S4(1)
    label: {ja: その回の最上位の入札, en: Best bid of the round}
    each: rounds
    value: >-
      first(unranked_bids
      by points_for_price(round_reference_price, evaluation_price) + non_price_points descending
      then price_order)

  bids_passed_on:
    clause: 7 S4(1)
    label: {ja: 再算定する入札, en: Bids to score again}
    each: rounds
    value: unranked_bids where id != round_leader.id

  final_round:
    clause: 7 S4(2)
    label: {ja: 補正の要らない最後の回, en: Final round of scoring}
    value: last(rounds)

  corrected_reference_price:
    clause: 7 S4(2)
    label: {ja: 最後の補正後の基準入札単価, en: Reference price after the last correction}
    unit: 円/kW
    value: final_round.round_reference_price

  own_round:
    clause: 7 S4(1)
    label: {ja: 順位が決まった回, en: Round that ranked it}
    each: eligible_bids
    value: first(rounds where needs_correction and round_leader == this) otherwise final_round

  round_number:
    clause: 7 S4(1)
    label: {ja: 順位が決まった回の番号, en: Number of the round that ranked it}
    each: eligible_bids
    value: own_round.number

  carried_points:
    clause: 7 S4(1)
    label: {ja: ステップ5に用いる総合評価点, en: Points taken into step 5}
    each: eligible_bids
    cases:
      - when: round_number > 1
        reading: points_of_own_round
        value: total_points
        other: points_for_price(reference_price, evaluation_price) + non_price_points
      - clause: 7 S4
        value: total_points

results: [total_points, bid_rank, corrected_reference_price]
