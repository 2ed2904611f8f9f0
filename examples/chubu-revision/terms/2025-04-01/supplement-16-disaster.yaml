article: {clause: 附則16, ja: 災害時の特別措置, en: After a disaster}

facts:
  disaster_days:
    clause: 附則16(1)
    label: {ja: 被災により電気を使用しなかった期間, en: Days of no use after a disaster}
    about:
      ja: まったく使用しなかった日を、続いた期間ごとに1行で書く。算定期間の外の日は使わない。
      en: One row for each run of days with no use at all. Days outside the period are ignored.
    default: []
    routine: true
    columns:
      first_day:
        label: {ja: 初日, en: First day}
        type: date
      last_day:
        label: {ja: 末日, en: Last day}
        type: date
        require: last_day >= first_day
        because: {ja: 末日は初日以後の日です, en: The last day is not before the first}

rules:
  disaster_dates:
    clause: 附則16(1)
    label: {ja: 割引の対象となる日, en: Dates that are discounted}
    rows:
      date: period

  is_disaster_date:
    clause: 附則16(1)
    label: {ja: 被災により使用しなかった日, en: The date is one of no use after a disaster}
    each: disaster_dates
    value: any(first_day <= date <= last_day for disaster_days)

  disaster_discount_rate:
    clause: 附則16(2)
    label: {ja: 1日ごとの災害割引率, en: Disaster discount for each day}
    value: 4%

  disaster_discount_base:
    clause: 附則16(2)
    label: {ja: 割引の対象となる1か月の金額, en: Monthly amount that is discounted}
    value: monthly_flat_charge + monthly_basic_charge - monthly_power_factor_discount

  full_disaster_discount:
    clause: 附則16(2)
    label: {ja: 災害割引, en: Disaster discount}
    one_line: true
    note:
      ja: "{count(disaster_dates where is_disaster_date)} 日 × {disaster_discount_rate}"
      en: "{count(disaster_dates where is_disaster_date)} days × {disaster_discount_rate}"
    value: sum(parts[date].disaster_discount_base * disaster_discount_rate for disaster_dates where is_disaster_date)

  disaster_discount:
    clause: 附則16(3)
    label: {ja: 災害割引, en: Disaster discount}
    adjusts: full_disaster_discount
    cases:
      - when: full_disaster_discount > flat_charge + basic_charge - power_factor_discount
        label: {ja: 災害割引の上限, en: Cap on the disaster discount}
        value: flat_charge + basic_charge - power_factor_discount
      - value: full_disaster_discount

results: [disaster_discount]
