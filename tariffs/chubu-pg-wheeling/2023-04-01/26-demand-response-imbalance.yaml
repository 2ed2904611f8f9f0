article: {clause: 26, ja: 需要抑制量調整受電計画差対応電力, en: Demand-response imbalance}

results:
  - dr_shortfall_energy
  - dr_shortfall_charge
  - dr_surplus_energy
  - dr_surplus_payment

rules:
  dr_shortfall_energy:
    clause: 26(2)イ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応補給電力量, en: Demand-response shortfall}
    value: sum(imbalance_slots.dr_slot_shortfall)

  dr_shortfall_amount:
    clause: 26(2)イ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応補給電力料金, en: Demand-response shortfall}
    each: imbalance_slots
    value: dr_slot_shortfall * dr_unit_price

  dr_shortfall_charge:
    clause: 26(2)イ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応補給電力料金, en: Demand-response shortfall charge}
    value: whole_yen(sum(imbalance_slots.dr_shortfall_amount))

  dr_unit_price:
    clause: 26(2)イ(ハ)
    label: {ja: 料金単価, en: Unit price}
    about:
      ja: 余剰（26(2)ロ(ハ)）の単価も同じ。
      en: Also the price of a surplus, 26(2)ロ(ハ).
    each: imbalance_slots
    value: imbalance_price_with_tax(imbalance_prices[start].price)

  dr_surplus_energy:
    clause: 26(2)ロ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応余剰電力量, en: Demand-response surplus}
    value: sum(imbalance_slots.dr_slot_surplus)

  dr_surplus_amount:
    clause: 26(2)ロ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応余剰電力料金, en: Demand-response surplus}
    each: imbalance_slots
    value: dr_slot_surplus * dr_unit_price

  dr_surplus_payment:
    clause: 26(2)ロ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応余剰電力料金, en: Demand-response surplus payment}
    value: whole_yen(sum(imbalance_slots.dr_surplus_amount))
