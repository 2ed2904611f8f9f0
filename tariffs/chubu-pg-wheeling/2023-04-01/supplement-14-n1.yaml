article: {clause: 附則14, ja: N-1電制の実施についての特別措置, en: N-1 curtailment of renewable plants}

facts:
  n1_shortfall:
    clause: 附則14
    label: {ja: N-1電制時調達不足電力量, en: Energy lost to N-1 curtailment}
    headers: [調達不足電力量]
    columns:
      event:
        label: {ja: 件名, en: Event}
        headers: [案件, 案件名, 事象]
        type: n1_events
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      energy:
        label: {ja: 不足電力量, en: Energy lost}
        headers: [電力量, 不足量]
        unit: kWh
        min: 0 kWh
      avoided_cost:
        clause: 附則14(1)
        label: {ja: 回避可能費用単価（税抜き）, en: Avoided cost before tax}
        headers: [回避可能費用単価, 回避可能費用, 回避可能原価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

rules:
  n1_renewable_net_cost:
    clause: 附則14
    label: {ja: 再生可能エネルギー発電設備の費用の差引額, en: Net cost for a renewable plant}
    each: n1_events
    by: scheme
    cases:
      standard:
        refuse: n1_events
        because:
          ja: "{event} は通常の発電設備等で、附則14の対象ではありません"
          en: "{event} is at an ordinary plant, which 附則14 does not cover"
      grid_fit:
        clause: 附則14(1)
        value: procurement_cost - n1_avoided_cost
      retailer_fit:
        clause: 附則14(2)
        value: procurement_cost + restart_cost + n1_lost_feed_in - saved_cost - n1_avoided_cost
      fip:
        clause: 附則14(3)
        value: procurement_cost + restart_cost + n1_lost_premium - saved_cost

  n1_slot_avoided_cost:
    clause: 附則14(1)
    label: {ja: 回避可能費用, en: Avoided cost}
    each: n1_shortfall
    value: energy * avoided_cost * (1 + consumption_tax_rate)

  n1_avoided_cost:
    clause: 附則14(1)
    label: {ja: 回避可能費用の合計, en: Avoided cost of the event}
    each: n1_events
    value: sum(n1_shortfall.n1_slot_avoided_cost where same event)

  n1_lost_energy:
    clause: 附則14(2)
    label: {ja: N-1電制時調達不足電力量の合計, en: Energy lost in the event}
    each: n1_events
    value: sum(n1_shortfall.energy where same event)

  n1_lost_feed_in:
    clause: 附則14(2)
    label: {ja: 調達価格による金額, en: Feed-in revenue lost}
    each: n1_events
    value: n1_lost_energy * fit_price

  n1_lost_premium:
    clause: 附則14(3)
    label: {ja: 供給促進交付金の金額, en: Premium lost}
    each: n1_events
    value: n1_lost_energy * premium
