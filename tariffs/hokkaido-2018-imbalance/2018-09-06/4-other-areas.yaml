article: {clause: 別紙2(3), ja: 北海道以外のエリアのαとβ, en: α and β in the other nine areas}

facts:
  special_index:
    clause: 別紙2(3)
    label: {ja: 北海道を除いたαの公表値, en: The published α without Hokkaido}
    headers: [北海道を除くα]
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      alpha:
        label: {ja: α, en: α}
        headers: [アルファ, α値]
        type: number
        min: 0
        usual: {max: 10}

  feed_in_shortfalls:
    clause: 別紙2(3)イ
    label: {ja: 認定発電設備の見込みと実績の差, en: Feed-in forecasts less output}
    headers: [FITの見込みと実績の差]
    about:
      ja: 差のあった30分だけを書けばよい。北海道の行は使わない。
      en: Only half-hours with a difference need a row. Hokkaido's rows are ignored.
    default: []
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      area:
        label: {ja: エリア, en: Area}
        headers: [供給区域, エリア名]
        type: areas
      energy:
        label: {ja: 見込みから実績を引いた量, en: Forecast less output}
        headers: [差, 差分, 想定誤差]
        unit: kWh

rules:
  leaves_hokkaido_out:
    clause: 別紙2(3)
    label: {ja: 北海道を除いてαを求める, en: α leaves Hokkaido out}
    each: slots
    value: start in suspension and area != hokkaido

  feed_in_shortfall:
    clause: 別紙2(3)イ
    label: {ja: 北海道以外の認定発電設備の差, en: Feed-in shortfall outside Hokkaido}
    each: slots
    value: sum(feed_in_shortfalls.energy where same start and area != hokkaido)

  beta_slots:
    clause: 別紙2(4)
    label: {ja: その月の各30分, en: The half-hours of the month}
    rows:
      start: half_hours(month(suspension_start))

  area_premium:
    clause: 別紙2(4)
    label: {ja: エリアプライスとシステムプライスの差, en: Area price less system price}
    each: beta_slots
    value: spot_prices[start][area] - spot_prices[start].system

  special_beta:
    clause: 別紙2(4)
    label: {ja: 特別措置のβ, en: β under the measure}
    unit: 円/kWh
    applies: area != okinawa
    cases:
      - when: given(stated_beta)
        value: stated_beta
      - reading: median_of_the_whole_month
        value: median(beta_slots.area_premium)
        other: nth(count(beta_slots) / 2, area_premium for beta_slots by area_premium)

amends:
  # The applications name the price without transmission limits, so the ordinance's doubt about it does not arise.
  system_price:
    - when: leaves_hokkaido_out
      clause: 別紙2(2)イ
      value: spot_prices[start].system
  alpha:
    - when: leaves_hokkaido_out and index_source == published
      clause: 別紙2(3)
      value: special_index[start].alpha
  national_shortage:
    - when: leaves_hokkaido_out
      clause: 別紙2(3)イ
      label: {ja: 北海道を除く供給の量と認定発電設備の差, en: "Shortage outside Hokkaido, with feed-in shortfalls"}
      reading: successor_formula_inside_only
      value: sum(area_imbalances.shortage where same start and area != hokkaido) + feed_in_shortfall
      other: sum(area_imbalances.shortage where same start and area != hokkaido)
  national_surplus:
    - when: leaves_hokkaido_out
      clause: 別紙2(3)イ
      label: {ja: 北海道を除く買取りの量, en: Surplus outside Hokkaido}
      value: sum(area_imbalances.surplus where same start and area != hokkaido)
  upper_share:
    - when: slots[start].leaves_hokkaido_out
      clause: 別紙2(3)ロ
      reading: successor_formula_inside_only
      value: 3%
      other: 20%
  lower_share:
    - when: slots[start].leaves_hokkaido_out
      clause: 別紙2(3)ハ
      reading: successor_formula_inside_only
      value: 3%
      other: 20%

readings:
  median_of_the_whole_month:
    clause: 別紙2(4)
    used:
      ja: 中央値は9月の全時間帯からとり、中央の二つの平均とする
      en: The median is of all September, and is the mean of the middle two
    why: {ja: 中央値の通常の意味による, en: That is the usual meaning}
    other: {ja: 中央の二つのうち低い方とする, en: The lower of the two}

results:
  - special_beta

no_calculation:
  - clause: 1
    ja: 資料の本文。背景の説明
    en: Cover note, the background
  - clause: 2
    ja: 資料の本文。別紙の二つの措置の要約
    en: Cover note, a summary of the two measures in the annexes
  - clause: 3
    ja: 資料の本文と回答案。認可に異存がないこと
    en: Cover note and draft reply, which raise no objection
  - clause: 参考1
    ja: 小委員会の資料の抜粋
    en: An extract from the subcommittee's paper
  - clause: 参考2
    ja: 根拠となる法律と審査基準
    en: The law and the criteria for approval
  - clause: 別紙3
    ja: ほかの事項は約款による。申請書の様式と理由書にも計算はない
    en: All else follows the terms; the forms and statements of reasons compute nothing
