article: {clause: 7本文, ja: 評価対象, en: Which bids are evaluated}

facts:
  overlap_queries:
    clause: 7本文
    label: {ja: 設備重複の確認, en: Queries about shared equipment}
    headers: [重複確認]
    key: id
    default: []
    routine: true
    columns:
      id:
        label: {ja: 確認の番号, en: Query}
        headers: [番号, 確認番号]
        type: text
      bid:
        label: {ja: 入札番号, en: Bid}
        headers: [入札No, 応札番号]
        type: bids
      queried_capacity:
        label: {ja: 当該設備の容量, en: Capacity in question}
        headers: [設備容量, 容量]
        unit: kW
        min: 0 kW
        every_row: true
      notified_on:
        label: {ja: 通知日, en: Date of the notice}
        headers: [照会日, 通知年月日]
        type: date
      answered_on:
        label: {ja: 回答日, en: Date of the reply}
        headers: [回答年月日]
        type: date
      is_cleared:
        label: {ja: 妥当性の確認, en: Found not to overlap}
        headers: [確認済み, 妥当性]
        type: yes_no
        default: false

rules:
  reply_days:
    clause: 7本文
    label: {ja: 回答までの営業日数, en: Business days allowed for a reply}
    value: 5

  reply_deadline:
    clause: 7本文
    label: {ja: 回答期限, en: Last day to reply}
    each: overlap_queries
    value: nth(reply_days, d for d in notified_on + 1 day to notified_on + 3 months where is_weekday(d))
    note:
      ja: 通知日 {notified_on} の翌日から数えて {reply_days} 営業日目
      en: "{reply_days} business days after the notice of {notified_on}"

  disregarded_capacity:
    clause: 7本文
    label: {ja: 勘案しない設備の容量, en: Capacity disregarded}
    each: overlap_queries
    beside: [reply_deadline]
    cases:
      - when: not given(answered_on)
        value: queried_capacity
        note:
          ja: 期限の {reply_deadline} までに回答がない
          en: No reply came by {reply_deadline}
      - when: answered_on > reply_deadline
        value: queried_capacity
        note:
          ja: 回答日 {answered_on} が期限の {reply_deadline} より後
          en: The reply of {answered_on} came after {reply_deadline}
      - when: not is_cleared
        value: queried_capacity
        note: {ja: 重複がないことを確認できない, en: The reply did not rule out an overlap}
      - value: 0 kW

  doubted_capacity:
    clause: 7本文
    label: {ja: 入札ごとの勘案しない容量, en: Capacity disregarded after all its queries}
    each: bids
    value: sum(overlap_queries.disregarded_capacity where bid == this)

  valid_capacity:
    clause: 7本文
    label: {ja: 有効な設備容量, en: Valid capacity}
    each: bids
    unit: kW
    value: facility_capacity - committed_power - doubted_capacity

  is_corrected:
    clause: 7 S1
    label: {ja: 運転継続時間または提供可能時間による補正がある, en: Its price is corrected for duration or hours}
    each: bids
    value: (given(bid_duration) and bid_duration < required_duration) or available_hours < full_day_hours

  fails_ceiling_once_corrected:
    clause: 5 上限価格
    label: {ja: 補正後の単価が上限価格を超えるため対象外, en: Excluded by the ceiling once corrected}
    each: bids
    cases:
      - when: is_corrected
        reading: ceiling_on_unit_price
        value: false
        other: notional_kw_price > price_ceiling
      - value: false

  fails_on_duration:
    clause: 5 運用要件
    label: {ja: 運転継続時間が足りないため対象外, en: Excluded for its duration}
    each: bids
    cases:
      - when: given(bid_duration) and bid_duration < required_duration
        reading: short_duration
        value: false
        other: true
      - value: false

  exclusion:
    clause: 7本文
    label: {ja: 対象外の理由, en: Ground for exclusion}
    about:
      ja: 複数に当たる場合は、最初の理由を示す。
      en: If a bid fails several tests, the first is given.
    each: bids
    # Offers and queries are read here, and so tested, even if this bid's outcome will not turn on them.
    checks:
      - when: any(from_power >= below_power for partial_offers where bid == this)
        refuse: partial_offers
        because: {ja: "{id} の調整契約電力の幅が空です", en: "A range offered by {id} is empty"}
      - when: any(given(answered_on) and answered_on < notified_on for overlap_queries where bid == this)
        refuse: overlap_queries
        because: {ja: "{id} の回答日が通知日より前です", en: "A query about {id} is answered before its notice"}
    choices:
      withdrawn: {ja: 辞退, en: Withdrawn}
      out_of_period: {ja: 募集期間外, en: Outside the bidding period}
      invalid_documents: {ja: 入札書の無効, en: Invalid papers}
      not_a_corporation: {ja: 法人格なし, en: Not a corporation}
      won_other_tender: {ja: 周波数調整力で落札済み, en: Won the frequency tender}
      same_facility: {ja: 同一設備による入札, en: Facility bid more than once}
      outside_grid: {ja: 対象系統外, en: Outside the main grid}
      not_online: {ja: オンライン指令不可, en: Not online}
      below_minimum: {ja: 最低入札量未満, en: Below the minimum}
      not_whole_kw: {ja: 1kW単位でない, en: Not in whole kW}
      above_capacity_sought: {ja: 募集容量超過, en: Above the capacity sought}
      above_price_ceiling: {ja: 上限価格超過, en: Above the price ceiling}
      slow_response: {ja: 応動時間超過, en: Too slow to respond}
      too_few_activations: {ja: 発動可能回数不足, en: Too few activations}
      no_available_hours: {ja: 提供可能時間なし, en: No available hours}
      aggregator_terms: {ja: アグリゲーターの要件不適合, en: Fails the terms for aggregators}
      other_requirements: {ja: その他の要件不適合, en: Fails another requirement}
      exceeds_facility: {ja: 設備容量超過, en: Above its facility's capacity}
      too_short: {ja: 運転継続時間不足, en: Too short a duration}
      not_excluded: {ja: 該当なし, en: Not excluded}
    cases:
      - clause: 2(9)
        when: is_withdrawn
        value: withdrawn
        note: {ja: 応札者が辞退した, en: The bidder withdrew it}
      - clause: 6.1エ
        when: given(submitted_on) and submitted_on not in bidding_period
        value: out_of_period
        note:
          ja: 提出日 {submitted_on} が募集期間（{bidding_period}）の外
          en: It was submitted on {submitted_on}, outside {bidding_period}
      - clause: 6.1オ
        when: not is_sealed
        value: invalid_documents
        note: {ja: 記名捺印がない, en: It is not signed and sealed}
      - clause: 6.1オ
        when: has_false_statement
        value: invalid_documents
        note: {ja: 書類に虚偽がある, en: Its papers hold a false statement}
      - clause: 2(12)
        when: not is_corporation
        value: not_a_corporation
        note: {ja: 応札者に日本国の法人格がない, en: The bidder is not a corporation in Japan}
      - clause: 2(6)
        when: won_frequency_tender
        value: won_other_tender
        note: {ja: 同じ設備が電源Ⅰ周波数調整力で先に落札した, en: Its facility has already won the frequency tender}
      - clause: 2(6)
        when: given(facility) and is_duplicate
        value: same_facility
        note:
          ja: "{facility} による入札が {bids_on_facility} 件ある"
          en: "{bids_on_facility} bids name {facility}"
      - clause: 5 対象電源等
        when: connection != main_grid
        value: outside_grid
        note:
          ja: 連系が「{connection}」で、対象の系統でない
          en: "It is not on the main grid: {connection}"
      - clause: 5 対象電源等
        when: command_method == offline
        value: not_online
        note: {ja: オンラインで指令を受けられない, en: It cannot take instructions online}
      - clause: 5 最低入札量
        when: bid_power < minimum_bid
        value: below_minimum
        note:
          ja: 入札量 {bid_power} が最低入札量 {minimum_bid} に満たない
          en: Its {bid_power} is under the minimum of {minimum_bid}
      - clause: 5 最低入札量
        when: bid_power != round(bid_power, bid_step)
        value: not_whole_kw
        note:
          ja: 入札量 {bid_power} が {bid_step} 単位でない
          en: Its {bid_power} is not in steps of {bid_step}
      - clause: 5 募集容量
        when: bid_power > capacity_sought
        value: above_capacity_sought
        note:
          ja: 入札量 {bid_power} が募集容量 {capacity_sought} を超える
          en: Its {bid_power} is more than the {capacity_sought} sought
      - clause: 5 上限価格
        when: bid_unit_price > price_ceiling
        reading: ceiling_on_unit_price
        value: above_price_ceiling
        note:
          ja: 入札kW単価 {bid_unit_price} が上限価格 {price_ceiling} を超える
          en: Its unit price of {bid_unit_price} is above the ceiling of {price_ceiling}
      - clause: 5 運用要件
        when: response_time > longest_response
        value: slow_response
        note:
          ja: 調整実施までの {response_time} が最長の {longest_response} を超える
          en: It needs {response_time} to respond, and {longest_response} is the most allowed
      - clause: 5 運用要件
        when: given(activation_limit) and activation_limit < fewest_activations
        value: too_few_activations
        note:
          ja: 発動可能回数 {activation_limit} 回が {fewest_activations} 回に満たない
          en: It allows {activation_limit} activations, and {fewest_activations} are needed
      - clause: 5 対象電源等
        when: available_hours == 0 h
        value: no_available_hours
        note:
          ja: "{available_from / 1 h}時～{available_to / 1 h}時は、{readiness_from / 1 h}時～{readiness_to / 1 h}時と重ならない"
          en: Its hours, {available_from / 1 h} to {available_to / 1 h}, lie outside {readiness_from / 1 h} to {readiness_to / 1 h}
      - clause: 8(6)ロ
        when: given(smallest_site_power) and smallest_site_power < minimum_site_power
        value: aggregator_terms
        note:
          ja: 調整量 {smallest_site_power} の需要家があり、{minimum_site_power} に満たない
          en: One customer gives {smallest_site_power}, under the minimum of {minimum_site_power}
      - clause: 8(6)
        when: not meets_aggregator_terms
        value: aggregator_terms
        note: {ja: アグリゲーターの要件を満たさない, en: The bidder does not meet the terms for aggregators}
      - clause: 5
        when: not meets_other_requirements
        value: other_requirements
        note:
          ja: 信号、セキュリティ、燃料、準備、実績、法令のいずれかの要件を満たさない
          en: It fails on signals, security, fuel, readiness, track record or the law
      - when: bid_power > valid_capacity
        value: exceeds_facility
        note:
          ja: >-
            入札量 {bid_power} が有効な設備容量 {valid_capacity} を超える（設備容量 {facility_capacity} − 他の契約
            {committed_power} − 重複のないことを期限内に確認できない設備 {doubted_capacity}）
          en: >-
            Its {bid_power} is more than the {valid_capacity} that counts: a facility of {facility_capacity}, less
            {committed_power} under other contracts and {doubted_capacity} queried and not cleared in time
      # The next two grounds arise only under the other meanings of their readings.
      - clause: 5 上限価格
        when: fails_ceiling_once_corrected
        value: above_price_ceiling
        note:
          ja: 補正後の単価 {notional_kw_price} が上限価格 {price_ceiling} を超える
          en: Its corrected price of {notional_kw_price} is above the ceiling of {price_ceiling}
      - clause: 5 運用要件
        when: fails_on_duration
        value: too_short
        note:
          ja: 運転継続時間 {bid_duration} が {required_duration} に満たない
          en: It runs for {bid_duration}, and {required_duration} is asked for
      - value: not_excluded
        note: {ja: すべての要件を満たす, en: It meets every requirement}

  is_eligible:
    clause: 7本文
    label: {ja: 評価対象, en: Eligible}
    each: bids
    value: exclusion == not_excluded

  eligible_bids:
    clause: 7本文
    label: {ja: 評価対象の入札, en: Eligible bids}
    value: bids where is_eligible

results: [reply_deadline, valid_capacity, exclusion, is_eligible]
