# Own rider 25 has no island adjustment. The other five word and number it alike.
article: {clause: 附則22〜26(2), ja: 離島ユニバーサルサービス調整額の算定, en: Remote island adjustment}

results: [island_average_fuel_price, island_unit_price, island_adjustment]

rules:
  island_window:
    clause: 附則22〜26(2)ハ
    label: {ja: 離島平均燃料価格算定期間, en: Window of the island fuel prices}
    value: dated_window(island_window_row)

  island_weighted_fuel_price:
    clause: 附則22〜26(2)イ
    label: {ja: 離島平均燃料価格（端数処理前）, en: Island fuel price before rounding}
    value: crude_equivalent(island_window, island_coefficient(alpha), island_coefficient(beta), island_coefficient(gamma))

  island_average_fuel_price:
    clause: 附則22〜26(2)イ
    label: {ja: 離島平均燃料価格, en: Island fuel price}
    unit: 円/kl
    checks:
      - when: not has_island_adjustment
        refuse: area
        because:
          ja: "{adjustment_rider}では、{area}エリアに離島ユニバーサルサービス調整はありません"
          en: "{adjustment_rider} has no island adjustment in {area}"
    value: round(island_weighted_fuel_price, 100円/kl)

  island_price_step:
    clause: 附則22〜26(2)ホ
    label: {ja: 離島の単位変動幅, en: Island price step}
    about: {ja: 離島基準単価は、この幅の変動に対する値である。, en: The island base unit price is for a change of this size.}
    value: 1,000円/kl

  island_unit_price:
    clause: 附則22〜26(2)ロ
    label: {ja: 離島調整単価, en: Island unit price}
    unit: 円/kWh
    applies: has_island_adjustment
    value: price_to_sen((island_average_fuel_price - island_base_fuel_price) * island_base_unit_price / island_price_step)

  island_adjustment:
    clause: 附則22〜26(2)ニ
    label: {ja: 離島ユニバーサルサービス調整額, en: Island adjustment}
    unit: 円
    applies: is_adjusted
    value: adjusted_energy * island_unit_price
