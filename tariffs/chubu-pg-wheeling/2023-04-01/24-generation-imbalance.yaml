article: {clause: 24, ja: 発電量調整受電計画差対応電力, en: Generation imbalance}

results:
  - generation_shortfall_energy
  - generation_shortfall_charge
  - generation_surplus_energy
  - generation_surplus_payment
  - generation_slot_settlement

readings:
  imbalance_price_unrounded:
    clause: 24(2)イ(ハ)
    used:
      ja: 税込み単価は丸めず、料金ごとに1回だけ円未満を切り捨てる
      en: The price with tax is not rounded, and each charge is cut to yen once
    why:
      ja: 6(6)が丸めるのは合計金額だけである。附則5(5)ハとニは2つの料金の合計とするので、その対象グループとその他は別々に切り捨てる。
      en: Article 6(6) rounds totals only. Supplementary Provision 5(5)ハ and ニ add two charges, so its groups and the rest are cut apart.
    other:
      ja: 税込み単価を1銭単位に四捨五入する
      en: The price with tax is rounded to 1 sen

facts:
  imbalance_prices:
    clause: 24(2)イ(ハ)
    label: {ja: インバランス料金, en: Imbalance prices}
    headers: [インバランス単価, インバランス料金単価]
    layout: half_hourly
    columns:
      price:
        label: {ja: インバランス料金（税抜き）, en: Imbalance price before tax}
        headers: [単価, 価格, インバランス料金, インバランス単価, インバランス料金単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

rules:
  imbalance_price_with_tax:
    clause: 24(2)イ(ハ)
    label: {ja: 消費税等相当額を加えた単価, en: Price with consumption tax}
    about:
      ja: 24から27までの料金単価は、どれもこの方法で定められている。
      en: Articles 24 to 27 all set their unit prices in this way.
    takes: {price: 円/kWh}
    reading: imbalance_price_unrounded
    value: price * (1 + consumption_tax_rate)
    other: round(price * (1 + consumption_tax_rate), 1銭/kWh)

  group_slot_shortfall:
    clause: 24(1)
    label: {ja: 30分ごとの補給電力量（給電指令時を除く）, en: Shortfall in the half-hour outside an order}
    each: group_slots
    cases:
      - when: is_group_ordered
        reading: ordered_shortfall_is_dispatch
        value: 0 kWh
      - value: group_shortfall

  generation_slot_settlement:
    clause: 24(2)
    label: {ja: 30分ごとの発電の精算額, en: Generation settlement of the half-hour}
    about:
      ja: グループの補給と給電指令時補給の金額から余剰の金額を引いたもの。円未満の切り捨て前で、附則5(5)ホと(6)ロの料金を含まない。
      en: A group's shortfall and dispatch less its surplus, before the cut to yen and without the feed-in fees.
    each: group_slots
    value: >-
      (group_slot_shortfall - group_surplus) * group_unit_price + group_dispatch_amount
      + sum(single_plant_orders.plant_dispatch_amount where same start and plant.group == this.group)

  generation_shortfall_energy:
    clause: 24(2)イ(ロ)
    label: {ja: 発電量調整受電計画差対応補給電力量, en: Generation shortfall}
    value: sum(group_slots.group_slot_shortfall)

  ordinary_shortfall_charge:
    clause: 24(2)イ(ロ)
    label: {ja: 補給電力料金, en: Generation shortfall}
    note:
      ja: "{sum(ordinary_group_slots.group_slot_shortfall)} × 30分ごとの単価"
      en: "{sum(ordinary_group_slots.group_slot_shortfall)} at each half-hour's price"
    value: whole_yen(sum(group_slot_shortfall * group_unit_price for ordinary_group_slots))

  generation_shortfall_charge:
    clause: 24(2)イ(ロ)
    label: {ja: 発電量調整受電計画差対応補給電力料金, en: Generation shortfall charge}
    value: ordinary_shortfall_charge + feed_in_shortfall_charge

  group_unit_price:
    clause: 24(2)イ(ハ)
    label: {ja: 料金単価, en: Unit price}
    about:
      ja: 余剰（24(2)ロ(ハ)）と給電指令時補給（27(2)ニ）の単価も同じ。
      en: Also the price of a surplus, 24(2)ロ(ハ), and of supply under an order, 27(2)ニ.
    each: group_slots
    cases:
      - when: group.is_on_grid_forecast
        clause: 附則5(5)ハ
        value: feed_in_unit_price
      - value: imbalance_price_with_tax(imbalance_prices[start].price)

  generation_surplus_energy:
    clause: 24(2)ロ(ロ)
    label: {ja: 発電量調整受電計画差対応余剰電力量, en: Generation surplus}
    value: sum(group_slots.group_surplus)

  ordinary_surplus_payment:
    clause: 24(2)ロ(ロ)
    label: {ja: 余剰電力料金, en: Generation surplus}
    note:
      ja: "{sum(ordinary_group_slots.group_surplus)} × 30分ごとの単価"
      en: "{sum(ordinary_group_slots.group_surplus)} at each half-hour's price"
    value: whole_yen(sum(group_surplus * group_unit_price for ordinary_group_slots))

  generation_surplus_payment:
    clause: 24(2)ロ(ロ)
    label: {ja: 発電量調整受電計画差対応余剰電力料金, en: Generation surplus payment}
    value: ordinary_surplus_payment + feed_in_surplus_payment
