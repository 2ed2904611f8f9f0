article: {clause: 27, ja: 給電指令時補給電力, en: Supply under a dispatch order}

results:
  - demand_dispatch_energy
  - demand_dispatch_charge
  - generation_dispatch_energy
  - generation_dispatch_charge

readings:
  ordered_shortfall_is_dispatch:
    clause: 27(1)イ
    used:
      ja: 給電指令の間は不足の全量を給電指令時補給とし、余剰は通常どおり購入する
      en: Under an order the whole shortfall is dispatch energy, and a surplus is bought as usual
    why:
      ja: 24(1)と25(1)が除くのは補給を受けている間だけで、余剰のときは何も補給されていない。
      en: Articles 24(1) and 25(1) step aside only while power is being supplied, and none is when there is a surplus.
    other:
      ja: 給電指令の間の余剰には支払わない
      en: A surplus under an order is not paid for

rules:
  is_ordered_surplus_bought:
    clause: 27(1)イ
    label: {ja: 給電指令の間の余剰も購入する, en: A surplus under an order is bought}
    reading: ordered_shortfall_is_dispatch
    value: true
    other: false

  demand_dispatch_charge:
    clause: 27(1)ロ
    label: {ja: 契約者に係る給電指令時補給電力料金, en: The contractor's dispatch charge}
    note:
      ja: "{demand_dispatch_energy} × 30分ごとの単価"
      en: "{demand_dispatch_energy} at each half-hour's price"
    value: whole_yen(sum(demand_slot_dispatch * demand_unit_price for imbalance_slots))

  demand_slot_dispatch:
    clause: 27(1)ハ
    label: {ja: 30分ごとの給電指令時補給電力量, en: Dispatch energy in the half-hour}
    each: imbalance_slots
    applies: is_demand_ordered
    cases:
      - reading: ordered_shortfall_is_dispatch
        value: demand_over_plan

  demand_dispatch_energy:
    clause: 27(1)ハ
    label: {ja: 契約者の給電指令時補給電力量, en: The contractor's dispatch energy}
    value: sum(imbalance_slots.demand_slot_dispatch)

  group_dispatch_amount:
    clause: 27(2)ロ
    label: {ja: 給電指令時補給電力料金, en: Supply under a dispatch order}
    each: group_slots
    cases:
      - when: group.is_on_grid_forecast
        clause: 附則5(5)ニ
        label: {ja: 特例発電バランシンググループの給電指令時補給電力料金, en: Feed-in group under a dispatch order}
        value: group_slot_dispatch * group_unit_price
      - value: group_slot_dispatch * group_unit_price

  plant_dispatch_amount:
    clause: 27(2)ロ
    label: {ja: N-1電制時の給電指令時補給電力料金, en: Supply under N-1 curtailment}
    each: single_plant_orders
    cases:
      - when: kind == contract and plant.group.is_on_grid_forecast
        clause: 附則5(5)ニ
        label: {ja: 特例発電バランシンググループの給電指令時補給電力料金, en: Feed-in group under a dispatch order}
        reading: feed_in_price_displaces_contract
        value: plant_own_shortfall * group_slots[start, plant.group].group_unit_price
        other: plant_own_shortfall * price
      - when: kind == contract
        clause: 27(2)ニただし書
        label: {ja: 契約単価による給電指令時補給電力料金, en: Supply at the contract price}
        value: plant_own_shortfall * price
      - when: plant.group.is_on_grid_forecast
        clause: 附則5(5)ニ
        value: plant_own_shortfall * group_slots[start, plant.group].group_unit_price
      - value: plant_own_shortfall * group_slots[start, plant.group].group_unit_price

  ordinary_dispatch_charge:
    clause: 27(2)ロ
    label: {ja: 給電指令時補給電力料金（特例分を除く）, en: Dispatch charge of ordinary groups}
    value: >-
      whole_yen(sum(ordinary_group_slots.group_dispatch_amount)
      + sum(single_plant_orders.plant_dispatch_amount where not plant.group.is_on_grid_forecast))

  generation_dispatch_charge:
    clause: 27(2)ロ
    label: {ja: 発電契約者に係る給電指令時補給電力料金, en: The generator's dispatch charge}
    value: ordinary_dispatch_charge + feed_in_dispatch_charge

  group_slot_dispatch:
    clause: 27(2)ハ
    label: {ja: 30分ごとの給電指令時補給電力量, en: Dispatch energy in the half-hour}
    each: group_slots
    applies: is_group_ordered
    cases:
      - reading: ordered_shortfall_is_dispatch
        value: group_shortfall

  generation_dispatch_energy:
    clause: 27(2)ハ
    label: {ja: 発電契約者の給電指令時補給電力量, en: The generator's dispatch energy}
    value: sum(group_slots.group_slot_dispatch) + sum(single_plant_orders.plant_own_shortfall)
