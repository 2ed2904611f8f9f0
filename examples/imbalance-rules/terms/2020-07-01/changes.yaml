replaces:
  # Each paragraph prevails over those before it.
  price:
    each: slots
    unit: 円/kWh
    cases:
      - when: given(own_suspension)
        clause: 27(5)
        value: suspension_price
      - when: start in rolling_blackouts
        clause: 27(4)
        value: blackout_price
      - when: start in restrictions
        clause: 27(3)
        value: restriction_price
      - when: is_curtailed_purchase
        clause: 27(2)
        value: curtailment_price
      - value: formula_price

amends:
  national_shortage:
    - when: count(suspended_areas) > 0
      clause: 27(6)
      value: >-
        sum(area_imbalances.shortage where same start and area not in suspended_areas)
        + sum(feed_in_shortfalls.energy where same start and area not in suspended_areas)
  national_surplus:
    - when: count(suspended_areas) > 0
      clause: 27(6)
      value: sum(area_imbalances.surplus where same start and area not in suspended_areas)

facts:
  restrictions:
    clause: 27(3)
    label: {ja: 電気の使用制限の時間, en: Times when use is restricted by order}
    type: list of range of moment
    default: []

  restriction_price:
    clause: 27(3)
    label: {ja: 使用制限時に経済産業大臣が定める額, en: The minister's price under a restriction}
    unit: 円/kWh

  rolling_blackouts:
    clause: 27(4)
    label: {ja: 計画停電の時間, en: Times of rolling blackouts}
    type: list of range of moment
    default: []

  blackout_price:
    clause: 27(4)
    label: {ja: 計画停電時に経済産業大臣が定める額, en: The minister's price in a rolling blackout}
    unit: 円/kWh

  suspensions:
    clause: 27(5)
    label: {ja: スポット取引の停止, en: Suspensions of day-ahead trading}
    about: {ja: ほかのエリアの停止も書く。, en: List those of other areas too.}
    default: []
    columns:
      suspended_area:
        label: {ja: 停止基準該当区域, en: Area suspended}
        type: areas
      stopped_on:
        clause: 27(5)一
        label: {ja: 売買取引が停止された日, en: Day on which trading stopped}
        type: date
      begins:
        label: {ja: 受渡しの時間帯の始まり, en: First half-hour of delivery}
        type: moment
      ends:
        label: {ja: 受渡しの時間帯の終わり, en: End of the last half-hour}
        type: moment
        above: begins
      trades:
        label: {ja: その時間帯の売買取引, en: Trades for those half-hours}
        choices:
          not_made: {ja: 行われなかった（第1号）, en: None were made (一)}
          not_delivered: {ja: 停止前に行われ、受渡しがなかった（第2号）, en: Made and not delivered (二)}
        default: not_made

rules:
  own_suspension:
    clause: 27(5)
    label: {ja: そのエリアの停止, en: The area's own suspension}
    each: slots
    value: first(suspensions where suspended_area == area and begins <= start < ends)

  week_before:
    clause: 27(5)一
    label: {ja: 停止された日の前の1週間, en: The week before trading stopped}
    each: suspensions
    value: stopped_on - 7 days to stopped_on - 1 day

  suspension_price:
    clause: 27(5)
    label: {ja: 停止中の料金, en: Price in a suspension}
    each: slots
    unit: 円/kWh
    cases:
      - when: area == okinawa
        clause: 27(5)ただし書
        value: system_price
      - by: own_suspension.trades
        cases:
          not_made:
            clause: 27(5)一
            value: mean(spot_prices[day + time(start)][area] for day in own_suspension.week_before)
          not_delivered:
            clause: 27(5)二
            value: spot_prices[start][area]

  suspended_areas:
    clause: 27(6)
    label: {ja: 停止基準該当区域, en: Areas suspended}
    each: slots
    value: suspensions.suspended_area where begins <= start < ends

source:
  waivers:
    - clause: 27(5)一
      figure: 7 days
      ja: 条文は「一週間」と書く
      en: The text says one week
