article: {clause: 25, ja: 接続対象計画差対応電力, en: Demand imbalance}

results:
  - demand_shortfall_energy
  - demand_shortfall_charge
  - demand_surplus_energy
  - demand_surplus_payment
  - demand_slot_settlement

rules:
  demand_slot_shortfall:
    clause: 25(1)
    label: {ja: 30分ごとの補給電力量（給電指令時を除く）, en: Shortfall in the half-hour outside an order}
    each: imbalance_slots
    cases:
      - when: is_demand_ordered
        reading: ordered_shortfall_is_dispatch
        value: 0 kWh
      - value: demand_over_plan

  demand_slot_settlement:
    clause: 25(2)
    label: {ja: 30分ごとの精算額, en: Settlement of the half-hour}
    about:
      ja: 補給と給電指令時補給の金額から余剰の金額を引いたもの。円未満の切り捨て前。
      en: Shortfall and dispatch less surplus, before the month's charges are cut to yen.
    each: imbalance_slots
    cases:
      - when: demand_under_plan > 0 kWh
        clause: 25(2)ロ(ロ)
        label: {ja: 余剰, en: Surplus}
        value: -(demand_under_plan * demand_unit_price)
      - when: is_demand_ordered
        clause: 27(1)ロ
        label: {ja: 給電指令時補給, en: Supply under a dispatch order}
        value: demand_slot_dispatch * demand_unit_price
      - clause: 25(2)イ(ロ)
        label: {ja: 補給, en: Shortfall}
        value: demand_slot_shortfall * demand_unit_price

  demand_shortfall_energy:
    clause: 25(2)イ(ロ)
    label: {ja: 接続対象計画差対応補給電力量, en: Demand shortfall}
    value: sum(imbalance_slots.demand_slot_shortfall)

  demand_shortfall_charge:
    clause: 25(2)イ(ロ)
    label: {ja: 接続対象計画差対応補給電力料金, en: Demand shortfall charge}
    note:
      ja: "{demand_shortfall_energy} × 30分ごとの単価"
      en: "{demand_shortfall_energy} at each half-hour's price"
    value: whole_yen(sum(demand_slot_shortfall * demand_unit_price for imbalance_slots))

  demand_unit_price:
    clause: 25(2)イ(ハ)
    label: {ja: 料金単価, en: Unit price}
    about:
      ja: 余剰（25(2)ロ(ハ)）と給電指令時補給（27(1)ニ）の単価も同じ。
      en: Also the price of a surplus, 25(2)ロ(ハ), and of supply under an order, 27(1)ニ.
    each: imbalance_slots
    value: imbalance_price_with_tax(imbalance_prices[start].price)

  demand_surplus_energy:
    clause: 25(2)ロ(ロ)
    label: {ja: 接続対象計画差対応余剰電力量, en: Demand surplus}
    value: sum(imbalance_slots.demand_under_plan)

  demand_surplus_payment:
    clause: 25(2)ロ(ロ)
    label: {ja: 接続対象計画差対応余剰電力料金, en: Demand surplus payment}
    note:
      ja: "{demand_surplus_energy} × 30分ごとの単価"
      en: "{demand_surplus_energy} at each half-hour's price"
    value: whole_yen(sum(demand_under_plan * demand_unit_price for imbalance_slots))
