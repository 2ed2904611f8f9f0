article: {clause: 別紙2, ja: 北海道エリアの単価, en: Hokkaido's price}

rules:
  reference_span:
    clause: 別紙2
    label: {ja: 前後の参照期間の長さ, en: Time taken on each side}
    value: 7 days

  week_before:
    clause: 別紙2
    label: {ja: 停止等期間の前の7日間, en: The week before}
    reading: a_week_is_168_hours
    value: suspension_start - reference_span until suspension_start
    other: date(suspension_start) - reference_span + 00:00 until date(suspension_start) + 00:00
    note:
      ja: 平均する価格の前半
      en: The first half of the prices in the mean

  week_after:
    clause: 別紙2
    label: {ja: 停止等期間の後の7日間, en: The week after}
    value: suspension_end until suspension_end + reference_span
    note:
      ja: 平均する価格の後半
      en: The second half of the prices in the mean

  reference_slots:
    clause: 別紙2
    label: {ja: 参照する各30分, en: The reference half-hours}
    rows:
      start: "[half_hours(week_before), half_hours(week_after)]"

  hokkaido_price:
    clause: 別紙2
    label: {ja: 北海道エリアプライス, en: Hokkaido area price}
    each: reference_slots
    value: spot_prices[start].hokkaido

  time_of_day:
    clause: 別紙2
    label: {ja: 時間帯, en: Time of day}
    each: reference_slots
    value: time(start)

  reference_times:
    clause: 別紙2
    label: {ja: 1日の48の時間帯, en: The 48 times of day}
    rows:
      time_of_day: reference_slots.time_of_day

  reference_price:
    clause: 別紙2
    label: {ja: 特別措置の単価（同じ時間帯の平均値）, en: Special price (mean at this time of day)}
    each: reference_times
    unit: 円/kWh
    beside: [ordinary_price, price_difference]
    reading: one_mean_for_each_time_of_day
    value: mean(reference_slots.hokkaido_price where same time_of_day)
    other: overall_reference_price

  overall_reference_price:
    clause: 別紙2
    label: {ja: 全時間帯の平均値, en: Mean of all the reference prices}
    unit: 円/kWh
    value: mean(reference_slots.hokkaido_price)

  # The rest is for comparison in the workings. No charge reads it.
  ordinary_price:
    clause: 別紙2
    label: {ja: 第26条による単価の平均値, en: Mean price under Article 26}
    about:
      ja: 精算期間のうち停止等期間にある、同じ時間帯の各30分に、特別措置がなければ適用された税抜の単価の平均。
      en: The mean price before tax that the period's suspended half-hours at this time of day would have had without the measure.
    each: reference_times
    unit: 円/kWh
    value: mean(slots.article_26_price where start in suspension and time(start) == time_of_day)

  price_difference:
    clause: 別紙2
    label: {ja: 差（特別措置 − 第26条）, en: Difference (special less Article 26)}
    each: reference_times
    unit: 円/kWh
    value: reference_price - ordinary_price

readings:
  one_mean_for_each_time_of_day:
    clause: 別紙2
    used: {ja: 平均値は48の時間帯ごとに求める, en: There is one mean for each of the 48 times of day}
    why:
      ja: 単価は30分ごとに設定され、北海道電力の2018年11月20日のお知らせも同一時間帯としている
      en: The price is set every half-hour, and the utility's notice of 2018-11-20 speaks of the same time of day
    other: {ja: 672の価格すべての平均値を一つ使う, en: One mean of all 672 prices}

  a_week_is_168_hours:
    clause: 別紙2
    used:
      ja: 前の7日間は、9月6日3時までの168時間とする
      en: The week before is the 168 hours up to 03:00 on 6 September
    why:
      ja: 期間が3時に始まる。この平均値を銭単位にすると、取引所が公表した北海道の回避可能費用と1,002の時間帯すべてで一致する
      en: The suspension starts at 03:00. To the sen, this mean is the avoidable cost that JEPX printed for Hokkaido in all 1,002 half-hours
    other: {ja: 暦日の8月30日から9月5日までとする, en: The seven calendar days from 30 August to 5 September}
