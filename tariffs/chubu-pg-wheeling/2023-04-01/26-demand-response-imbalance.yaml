article: {clause: 26, ja: 需要抑制量調整受電計画差対応電力, en: Demand-response imbalance}

results:
  - dr_shortfall_energy
  - dr_shortfall_charge
  - dr_surplus_energy
  - dr_surplus_payment
  - dr_slot_settlement

rules:
  dr_slot_settlement:
    clause: 26(2)
    label: {ja: 30分ごとの需要抑制の精算額, en: Demand-response settlement of the half-hour}
    about:
      ja: 補給の金額から余剰の金額を引いたもの。円未満の切り捨て前。
      en: Shortfall less surplus, before the month's charges are cut to yen.
    each: imbalance_slots
    value: dr_slot_shortfall * dr_unit_price - dr_slot_surplus * dr_unit_price

  dr_shortfall_energy:
    clause: 26(2)イ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応補給電力量, en: Demand-response shortfall}
    value: sum(imbalance_slots.dr_slot_shortfall)

  dr_shortfall_charge:
    clause: 26(2)イ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応補給電力料金, en: Demand-response shortfall charge}
    note:
      ja: "{dr_shortfall_energy} × 30分ごとの単価"
      en: "{dr_shortfall_energy} at each half-hour's price"
    value: whole_yen(sum(dr_slot_shortfall * dr_unit_price for imbalance_slots))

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

  dr_surplus_payment:
    clause: 26(2)ロ(ロ)
    label: {ja: 需要抑制量調整受電計画差対応余剰電力料金, en: Demand-response surplus payment}
    note:
      ja: "{dr_surplus_energy} × 30分ごとの単価"
      en: "{dr_surplus_energy} at each half-hour's price"
    value: whole_yen(sum(dr_slot_surplus * dr_unit_price for imbalance_slots))
