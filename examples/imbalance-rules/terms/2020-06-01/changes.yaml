replaces:
  base_price:
    each: slots
    unit: 円/kWh
    value: market_price * applied_alpha + beta

  alpha:
    each: slots
    type: number
    cases:
      - when: index_source == published
        value: ordinance_published_alpha
      - when: system_price == 0円/kWh
        refuse: spot_prices
        because:
          ja: "{start} のシステムプライスが 0 なので、αを求められません"
          en: "The system price at {start} is zero, so there is no α"
      - value: min(clearing_price, upper_price) / system_price

rules:
  applied_alpha:
    clause: 27(1)三
    label: {ja: 料金に用いるα, en: α as applied}
    each: slots
    type: number
    cases:
      - clause: 27(1)三イ
        when: alpha < 1 and national_shortage > national_surplus
        value: 1
      - clause: 27(1)三ロ
        when: alpha > 1 and national_shortage < national_surplus
        value: 1
      - clause: 27(1)二
        value: alpha
    checks:
      - when: count(area_imbalances where same start) == 0
        refuse: area_imbalances
        because: {ja: "{start} の行がありません", en: "There is no row for {start}"}

# α no longer has a lower limit.
removes: [lower_share, lower_price, ordinance_bottom_price, ordinance_volume_from_bottom]
