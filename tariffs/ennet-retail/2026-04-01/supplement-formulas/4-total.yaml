article: {clause: 附則22〜26, ja: 燃料費等調整額, en: The adjustments together}

results: [adjustment_unit_price, adjustment_charge]

rules:
  is_adjusted:
    clause: 10(2)
    label: {ja: 調整の対象となる電力量がある, en: Some energy bears the adjustment}
    cases:
      - when: given(adjustment_rider)
        value: has_area_table(adjustment_rider) and adjusted_energy > 0 kWh
      - value: adjusted_energy > 0 kWh

  adjustment_unit_price:
    clause: 附則22〜26
    label: {ja: 燃料費等調整単価, en: Adjustment unit price}
    unit: 円/kWh
    cases:
      - when: has_banded_market
        refuse: adjustment_rider
        because:
          ja: 附則26の東京エリアには一つの単価がありません。fuel_unit_price と band_market_unit_price を使います
          en: Under rider 26 Tokyo has no single price; ask for fuel_unit_price and band_market_unit_price
      - when: is_rounded_together
        clause: 附則23(1)ロ
        value: price_to_sen(fuel_unit_price + market_unit_price)
      - value: fuel_unit_price + island_unit_price + market_unit_price

  # One case for each rider, so that the invoice cites the clause of the customer's own.
  adjustment_charge:
    clause: 10(2)
    label: {ja: 燃料費等調整額, en: Fuel and market adjustment}
    unit: 円
    cases:
      - when: not is_adjusted and procured_energy > 0 kWh
        clause: 附則2(5)
        note:
          ja: 使用電力量のすべてが市場調達分で、市場調達分には適用しない
          en: All the energy was bought on the market, and such energy bears no adjustment
        value: 0円
      - when: not is_adjusted
        note:
          ja: 使用電力量が 0 kWh である
          en: No energy was used
        value: 0円
      - by: adjustment_rider
        cases:
          rider_22:
            clause: 附則22(3)
            label: {ja: 燃料費等調整額, en: Fuel adjustment}
            value: adjusted_energy * adjustment_unit_price
          rider_23:
            clause: 附則23(4)
            value: adjusted_energy * adjustment_unit_price
          rider_24:
            clause: 附則24(4)
            value: adjusted_energy * adjustment_unit_price
          rider_25:
            clause: 附則25(4)
            value: adjusted_energy * adjustment_unit_price
          own_25:
            clause: 附則自社25(2)
            label: {ja: 燃料費等調整額, en: Fuel adjustment}
            value: adjusted_energy * adjustment_unit_price
          rider_26:
            - when: has_banded_market
              reading: tokyo_under_rider_26
              value: fuel_adjustment + market_adjustment
              other: fuel_adjustment
            - clause: 附則26(4)
              value: adjusted_energy * adjustment_unit_price
