replaces:
  upper_share:
    clause: 27二ロ
    each: sides
    value: 3%

  lower_share:
    clause: 27二ハ
    each: sides
    value: 3%

  system_price:
    each: slots
    value: spot_prices[start].system

  beta:
    each: slots
    unit: 円/kWh
    cases:
      - when: area == okinawa
        value: 0円/kWh
      - value: stated_beta otherwise months[month(date(start))].median_premium

rules:
  months:
    clause: 27三
    label: {ja: 精算期間の各月, en: Months settled}
    rows:
      month: month(first(period)) to month(last(period))

  month_slots:
    clause: 27三
    label: {ja: その月の初日から末日までの各30分, en: The half-hours of each whole month}
    rows:
      month: months.month
      start: half_hours(month)

  area_price:
    clause: 27三イ
    label: {ja: エリアプライス, en: Area price}
    each: month_slots
    value: spot_prices[start][area]

  area_premium:
    clause: 27三ロ
    label: {ja: エリアプライスとシステムプライスの差, en: Area price less system price}
    each: month_slots
    value: area_price - spot_prices[start].system

  median_premium:
    clause: 27三
    label: {ja: 差の中央値, en: Median of the differences}
    each: months
    unit: 円/kWh
    value: median(month_slots.area_premium where same month)

# β no longer comes from costs, and the text now says which price is meant.
removes:
  - area_variable_cost
  - national_variable_cost
  - ordinance_spot_price_is_the_system_price
