article: {clause: 7 S5, ja: ステップ5 落札者の決定, en: "Step 5: the awards"}

readings:
  both_corrections:
    clause: 7 S5
    used:
      ja: 運転継続時間と提供可能時間の補正は、両方を乗じる。
      en: The corrections for duration and for hours multiply.
    why:
      ja: ステップ1も両方を乗じている。みなし応札量は募集容量に数えるだけで、落札するのは実際の電力である。
      en: Step 1 multiplies them too. Deemed power only counts toward the capacity; the award is for the real power.
    other:
      ja: 大きい方の補正だけを行う。
      en: Only the larger correction applies.

  exact_fill:
    clause: 7 S5
    used:
      ja: 累計が募集容量ちょうどになる入札は、最後の選定に回る。
      en: A bid that meets the capacity exactly goes to the last round.
    why:
      ja: 順位どおりに落札するのは、募集容量に達する手前までである。
      en: Bids win in order only up to the point before the capacity is reached.
    other:
      ja: 順位どおりに落札し、そこで選定を終える。
      en: It wins in order, and the tender ends there.

  one_last_award:
    clause: 7 S5
    used:
      ja: 残りの全入札から最後の1件だけを選び、同点は評価順位による。
      en: All remaining bids compete for one last award, and a tie goes to the better rank.
    why:
      ja: 繰り返す定めがない。差分より小さい入札が選ばれれば、残りは未達となる。
      en: No repeat is written. If a bid smaller than the gap wins, the rest stays unfilled.
    other:
      ja: 差分を満たせる入札だけが競う。
      en: Only bids that can cover the gap compete.

  best_partial_power:
    clause: 7 S5
    used:
      ja: 調整契約電力は、差分に収まる最大の電力、なければ最小の電力で競う。
      en: A bid with partial offers competes with its largest power that fits the gap, or else its smallest.
    why:
      ja: その電力の評価点が最も高い。幅は最低入札量から本来の入札量までとし、最後の選定でだけ用いる。
      en: That power scores highest. A range runs from the minimum bid up to the bid's own power, and matters in the last round alone.
    other:
      ja: 差分を満たす最小の電力、なければ最大の電力で競う。
      en: It competes with its smallest power that closes the gap, or else its largest.

rules:
  # First paragraph, the proviso: a short duration or short hours reduce the power that counts.
  duration_share:
    clause: 7 S5
    label: {ja: 運転継続時間による補正, en: Correction for duration}
    each: eligible_bids
    value: min(1, bid_duration / required_duration)

  hours_share:
    clause: 7 S5
    label: {ja: 提供可能時間による補正, en: Correction for available hours}
    each: eligible_bids
    value: min(1, available_hours / 11 h)

  deemed_share:
    clause: 7 S5
    label: {ja: 応札量とみなす割合, en: Share of its power that counts}
    each: eligible_bids
    cases:
      - when: duration_share < 1 and hours_share < 1
        reading: both_corrections
        value: duration_share * hours_share
        other: min(duration_share, hours_share)
      - value: duration_share * hours_share

  deemed_power:
    clause: 7 S5
    label: {ja: みなし応札量, en: Deemed power}
    each: eligible_bids
    unit: kW
    value: bid_power * deemed_share

  # First paragraph: bids win in order of rank, until just before the capacity is reached.
  cumulative_power:
    clause: 7 S5
    label: {ja: 応札量の累計, en: Running total of deemed power}
    each: eligible_bids
    unit: kW
    value: running(eligible_bids.deemed_power by bid_rank)
    note:
      ja: 上位の入札の {cumulative_power - deemed_power} + 自身の {deemed_power}
      en: "{cumulative_power - deemed_power} ranked above it + its own {deemed_power}"

  wins_in_order:
    clause: 7 S5
    label: {ja: 順位どおりの落札, en: Wins in order of rank}
    about:
      ja: 評価順位の上位から、応札量の累計が募集容量に達する手前までの入札。
      en: The bids from the top of the ranking, up to the last whose running total is short of the capacity sought.
    each: eligible_bids
    cases:
      - when: cumulative_power == capacity_sought
        reading: exact_fill
        value: false
        other: true
      - value: cumulative_power < capacity_sought

  # Second paragraph: the rest compete for the gap, with their partial offers.
  remaining_capacity:
    clause: 7 S5
    label: {ja: 募集容量との差分, en: Gap left for the last round}
    unit: kW
    value: capacity_sought - sum(eligible_bids.deemed_power where wins_in_order)

  last_round_bids:
    clause: 7 S5
    label: {ja: 最後の選定で競う入札, en: Bids in the last round}
    value: eligible_bids where not wins_in_order

  fitting_power:
    clause: 7 S5
    label: {ja: 差分に収まる最大の電力, en: Most power that would fit the gap}
    each: last_round_bids
    value: round_down(remaining_capacity / deemed_share, offer_step)

  closing_power:
    clause: 7 S5
    label: {ja: 差分を満たす最小の電力, en: Least power that would close the gap}
    each: last_round_bids
    value: round_up(remaining_capacity / deemed_share, offer_step)

  offer_power:
    clause: 7 S5
    label: {ja: 幅のうち差分に最も合う電力, en: Power in the range that best fits the gap}
    each: usable_offers
    reading: best_partial_power
    value: max(offer_lowest, min(offer_highest, bid.fitting_power))
    other: max(offer_lowest, min(offer_highest, bid.closing_power))

  possible_powers:
    clause: 7 S5
    label: {ja: 選べる電力（本来の応札量と調整契約電力）, en: Powers that it can be taken at}
    each: last_round_bids
    value: "[bid_power, usable_offers.offer_power where bid == this]"

  has_usable_offer:
    clause: 7 S5
    label: {ja: 使える調整契約電力がある, en: Has a partial offer that can be taken}
    each: last_round_bids
    value: count(possible_powers) > 1

  has_fitting_power:
    clause: 7 S5
    label: {ja: 差分に収まる電力がある, en: Offers a power that fits the gap}
    each: last_round_bids
    value: min(possible_powers) <= fitting_power

  last_round_power:
    clause: 7 S5
    label: {ja: 最後の選定で競う電力, en: Power in the last round}
    each: last_round_bids
    unit: kW
    cases:
      - when: not has_usable_offer
        value: bid_power
        note: {ja: 使える調整契約電力がなく、本来の応札量で競う, en: It has no partial offer that can be taken}
      - when: not has_fitting_power
        reading: best_partial_power
        value: min(possible_powers)
        note:
          ja: 差分に収まるのは {fitting_power} までで、どの電力も収まらないため最小のもの
          en: The least that it offers, since only {fitting_power} would fit
      - reading: best_partial_power
        value: max(power for power in possible_powers where power <= fitting_power)
        other: min(power for power in possible_powers where power >= closing_power) otherwise max(possible_powers)
        note:
          ja: 差分に収まる {fitting_power} 以下で最大のもの
          en: The most that it offers within the {fitting_power} that would fit

  last_round_deemed_power:
    clause: 7 S5
    label: {ja: 最後の選定でのみなし応札量, en: Deemed power in the last round}
    each: last_round_bids
    value: last_round_power * deemed_share
    note:
      ja: "{last_round_power} × 運転継続時間の補正 {duration_share} × 提供可能時間の補正 {hours_share}"
      en: "{last_round_power} × {duration_share} for duration × {hours_share} for available hours"

  last_round_points:
    clause: 7 S5
    label: {ja: みなし総合評価点, en: Points in the last round}
    each: last_round_bids
    type: number
    cases:
      - when: last_round_deemed_power > remaining_capacity
        value: carried_points * (remaining_capacity / last_round_deemed_power)
        note:
          ja: 応札量が差分を超えるため、{carried_points} 点 × {remaining_capacity} ÷ {last_round_deemed_power}
          en: "It is larger than the gap: {carried_points} points × {remaining_capacity} ÷ {last_round_deemed_power}"
      - value: carried_points
        note:
          ja: 応札量 {last_round_deemed_power} が差分 {remaining_capacity} に収まるため、総合評価点のまま
          en: Its {last_round_deemed_power} fits the gap of {remaining_capacity}, so it keeps its points

  last_award:
    clause: 7 S5
    label: {ja: 最後の落札者, en: Winner of the last round}
    reading: one_last_award
    value: first(last_round_bids by last_round_points descending then bid_rank)
    other: first(last_round_bids where deemed_power >= remaining_capacity by last_round_points descending then bid_rank)

  outcome:
    clause: 7 S5
    label: {ja: 選定結果, en: Outcome}
    each: bids
    beside: [bid_rank, evaluation_price, total_points]
    choices:
      excluded: {ja: 対象外, en: Excluded}
      awarded_in_order: {ja: 順位どおりに落札, en: Awarded in order}
      awarded_last: {ja: 最後の選定で落札, en: Awarded in the last round}
      awarded_in_part: {ja: 調整契約電力で落札, en: Awarded in part}
      lost: {ja: 不落札, en: Lost}
    cases:
      - clause: 7本文
        when: not is_eligible
        value: excluded
        note:
          ja: 評価の対象外：{exclusion}
          en: "It was not evaluated: {exclusion}"
      # Only under the other meaning of `exact_fill` can the awards in order leave no gap.
      - when: wins_in_order and cumulative_power == capacity_sought
        value: awarded_in_order
        note:
          ja: 評価順位 {bid_rank} 位までの累計が、募集容量 {capacity_sought} ちょうどになる
          en: At rank {bid_rank} the running total is exactly the {capacity_sought} sought
      - when: wins_in_order
        value: awarded_in_order
        note:
          ja: 評価順位 {bid_rank} 位までの累計 {cumulative_power} が、募集容量 {capacity_sought} に達しない
          en: At rank {bid_rank} the running total is {cumulative_power}, short of the {capacity_sought} sought
      - when: remaining_capacity == 0 kW
        value: lost
        note: {ja: 上位の入札で募集容量が満たされた, en: The bids ranked above it fill the capacity}
      - when: this == last_award and last_round_power < bid_power
        value: awarded_in_part
        note:
          ja: 残る {remaining_capacity} の選定に {bid_power} のうち {last_round_power} で臨み、{last_round_points} 点で選ばれた
          en: It won the last round, for {remaining_capacity}, with {last_round_points} points on {last_round_power} of its {bid_power}
      - when: this == last_award
        value: awarded_last
        note:
          ja: 残る {remaining_capacity} の選定で、{last_round_points} 点で選ばれた
          en: It won the last round, for {remaining_capacity}, with {last_round_points} points
      - when: last_round_points == last_award.last_round_points
        value: lost
        note:
          ja: >-
            評価順位 {bid_rank} 位では累計が {cumulative_power} となり、募集容量 {capacity_sought} に達する。残る
            {remaining_capacity} の選定では {last_award.id} と同じ {last_round_points} 点で、相手の評価順位は {last_award.bid_rank} 位
          en: >-
            At rank {bid_rank} the running total is {cumulative_power}, which reaches the {capacity_sought} sought.
            In the last round, for {remaining_capacity}, it tied on {last_round_points} points with {last_award.id},
            whose rank is {last_award.bid_rank}
      - value: lost
        note:
          ja: >-
            評価順位 {bid_rank} 位では累計が {cumulative_power} となり、募集容量 {capacity_sought} に達する。残る
            {remaining_capacity} の選定では {last_round_points} 点で、落札した {last_award.id} は {last_award.last_round_points} 点
          en: >-
            At rank {bid_rank} the running total is {cumulative_power}, which reaches the {capacity_sought} sought.
            In the last round, for {remaining_capacity}, it scored {last_round_points}, and {last_award.id} won
            with {last_award.last_round_points}

  awarded_power:
    clause: 7 S5
    label: {ja: 落札量, en: Power awarded}
    each: bids
    unit: kW
    by: outcome
    cases:
      excluded, lost: 0 kW
      awarded_in_part: last_round_power
      awarded_in_order, awarded_last: bid_power

  total_awarded_power:
    clause: 7 S5
    label: {ja: 落札量の合計, en: Total power awarded}
    unit: kW
    value: sum(bids.awarded_power)

  unfilled_capacity:
    clause: 7 S5
    label: {ja: 募集容量の未達分, en: Capacity left unfilled}
    unit: kW
    value: max(0 kW, capacity_sought - sum(awarded_power * deemed_share for eligible_bids))

results:
  - deemed_power
  - cumulative_power
  - remaining_capacity
  - last_round_power
  - last_round_points
  - outcome
  - awarded_power
  - total_awarded_power
  - unfilled_capacity

no_calculation:
  - {clause: 7 S6, ja: 契約の締結, en: Signing the contracts}
