article: {clause: 別紙1, ja: 適用, en: The half-hours and prices covered}

rules:
  suspension_start:
    clause: 別紙1
    label: {ja: スポット市場取引停止等期間の始まり, en: Start of the suspension}
    value: 2018-09-06 03:00

  suspension_end:
    clause: 別紙1
    label: {ja: スポット市場取引停止等期間の終わり, en: End of the suspension}
    reading: suspension_ends_at_midnight
    value: 2018-09-26 24:00
    other: 2018-09-26 12:00

  suspension:
    clause: 別紙1
    label: {ja: スポット市場取引停止等期間, en: The suspension of the day-ahead market}
    value: suspension_start until suspension_end
    note:
      ja: この間のコマに特別措置の単価を使う
      en: The half-hours in it take the special price

  special_measure_applies:
    clause: 別紙1
    label: {ja: 特別措置が適用される, en: The special measure applies}
    each: slots
    cases:
      - when: start not in suspension
        value: false
      - when: price_basis != market
        reading: islands_and_feed_in_keep_their_prices
        value: false
        other: true
      - value: true

amends:
  # The amounts stay as the ordinance has them. These cases put them on lines of their own, under the measure's clauses.
  slot_shortage_charge:
    - when: special_measure_applies and area == hokkaido
      clause: 別紙2
      label: {ja: 不足（前後7日間の平均価格）, en: Shortage at the 14-day mean}
      value: slot_imbalance * imbalance_price
    - when: special_measure_applies
      clause: 別紙2(1)
      label: {ja: 不足（北海道を除いたα）, en: Shortage at the α without Hokkaido}
      value: slot_imbalance * imbalance_price
  slot_surplus_payment:
    - when: special_measure_applies and area == hokkaido
      clause: 別紙2
      label: {ja: 余剰（前後7日間の平均価格）, en: Surplus at the 14-day mean}
      value: slot_surplus * imbalance_price
    - when: special_measure_applies
      clause: 別紙2(1)
      label: {ja: 余剰（北海道を除いたα）, en: Surplus at the α without Hokkaido}
      value: slot_surplus * imbalance_price

readings:
  suspension_ends_at_midnight:
    clause: 別紙1
    used: {ja: 9月26日の午後12時は24時とする, en: The suspension ends at midnight at the end of 26 September}
    why: {ja: 資料の参考1が 24:00 と書いている, en: The extract in the cover note says 24:00}
    other: {ja: 正午とする, en: It ends at noon}

  islands_and_feed_in_keep_their_prices:
    clause: 別紙1
    used:
      ja: 離島と認定発電設備には、省令の第27条・第28条の単価をそのまま使う
      en: Islands and feed-in generators keep the prices of Articles 27 and 28
    why:
      ja: 申請の理由は市場連動の算式が使えないことにある。北海道の実際の回避可能費用も同じ平均値だった
      en: The reason given is that the market formula cannot be worked. Hokkaido's real avoidable cost was the same mean
    other: {ja: これらにも特別措置の単価を使う, en: They take the special price too}

results:
  - special_measure_applies
