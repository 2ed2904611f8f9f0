article: {clause: 別表7, ja: 計画電力量に関する取扱い, en: Corrected trades and deemed plans}

readings:
  deemed_plan_shared_and_rounded:
    clause: 別表7(1)
    used:
      ja: みなし計画は通知された計画の比で配分し、グループやベースラインごとに四捨五入する
      en: A deemed plan is shared by the notified plans and rounded for each group or baseline
    why:
      ja: 電力量の単位は 1 kWh である。みなし需要抑制計画は需要抑制契約者の不足と余剰の算定のためのもの（(3)ロ）なので、契約者の側は通知された計画のままとする。
      en: Energy is in whole kWh. The deemed reduction of (3)ロ serves the aggregator's imbalance only, so the retailer's side keeps the notified plan.
    other:
      ja: みなし需要抑制計画を32(10)の接続対象電力量にも使う
      en: The deemed reduction also enters the target energy of 32(10)

layouts:
  planned_trades:
    label: {ja: 調達計画と販売計画, en: Planned purchases and sales}
    columns:
      start:
        clause: 別表7
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      side:
        clause: 別表7
        label: {ja: 調達または販売, en: Side}
        headers: [売買, 売買区分, 調達・販売]
        choices:
          buy: {ja: 調達, en: Purchase, words: [買い, 購入]}
          sell: {ja: 販売, en: Sale, words: [売り]}
      market:
        clause: 別表7
        label: {ja: 取引の種類, en: Market}
        headers: [取引種別, 取引区分]
        choices:
          exchange: {ja: 卸電力取引所, en: The exchange, words: [JEPX, 取引所, スポット]}
          bilateral: {ja: 相対取引, en: Bilateral}
      counterparty:
        clause: 別表7
        label: {ja: 取引相手, en: Counterparty}
        headers: [取引先, 相手先]
        type: text
      planned:
        clause: 別表7
        label: {ja: 通知した計画値, en: As notified}
        headers: [計画値]
        unit: kWh
        min: 0 kWh
        because: {ja: 取引は正の値で書き、向きは side で示します, en: A trade is positive; side gives its direction}
      matched:
        clause: 別表7
        label: {ja: 約定結果または取引相手の計画値（なければ 0）, en: The exchange's result or the other party's plan (0 if none)}
        headers: [約定量, 約定結果, 相手方計画値]
        unit: kWh
        default: 0 kWh
        min: 0 kWh
        because: {ja: 取引は正の値で書き、向きは side で示します, en: A trade is positive; side gives its direction}

facts:
  generation_trades:
    clause: 別表7(1)
    label: {ja: 発電契約者の調達計画と販売計画, en: The generator's purchases and sales}
    headers: [発電の調達販売計画]
    about:
      ja: 省略すると、通知された発電計画をそのまま使う。
      en: Without it the notified generation plan stands.
    layout: planned_trades

  demand_trades:
    clause: 別表7(2)
    label: {ja: 契約者の調達計画と販売計画, en: The contractor's purchases and sales}
    headers: [需要の調達販売計画]
    about:
      ja: 省略すると、通知された需要想定値をそのまま使う。近接性評価割引には必要。
      en: Without it the notified demand plan stands. The proximity discount needs it.
    layout: planned_trades

  dr_trades:
    clause: 別表7(3)
    label: {ja: 需要抑制契約者の調達計画と販売計画, en: The aggregator's purchases and sales}
    headers: [需要抑制の調達販売計画]
    about:
      ja: 省略すると、通知された需要抑制計画をそのまま使う。
      en: Without it the notified reductions stand.
    layout: planned_trades

rules:
  generation_trade_energy:
    clause: 別表7(1)
    label: {ja: 修正後の取引量, en: The trade as corrected}
    each: generation_trades
    by: market
    cases:
      exchange:
        clause: 別表7(1)イ
        value: matched
      bilateral:
        clause: 別表7(1)ロ
        value: min(planned, matched)

  notified_generation_total:
    clause: 別表7(1)
    label: {ja: 通知された発電計画の合計, en: All the generation plans as notified}
    each: imbalance_slots
    value: sum(group_slots.notified_group_plan where same start)

  deemed_generation_total:
    clause: 別表7(1)
    label: {ja: みなし発電計画, en: Deemed generation plan}
    each: imbalance_slots
    checks:
      - when: count(generation_trades where same start) == 0 and notified_generation_total != 0 kWh
        refuse: generation_trades
        because:
          ja: "{start} には発電計画がありますが、取引の行がありません"
          en: "{start} has a generation plan but no trade"
    value: >-
      sum(generation_trades.generation_trade_energy where same start and side == sell)
      - sum(generation_trades.generation_trade_energy where same start and side == buy)

  is_generation_plan_mismatched:
    clause: 別表7(1)
    label: {ja: 発電計画が取引と一致しない, en: The generation plan differs from the trades}
    each: imbalance_slots
    value: given(generation_trades) and deemed_generation_total != notified_generation_total

  deemed_group_plan:
    clause: 別表7(1)
    label: {ja: グループごとのみなし発電計画, en: The group's deemed plan}
    each: group_slots
    reading: deemed_plan_shared_and_rounded
    checks:
      - when: imbalance_slots[start].notified_generation_total == 0 kWh
        refuse: generation_plan
        because:
          ja: "{start} の発電計画がすべて零なので、みなし発電計画をグループに配分できません"
          en: "Every group's plan for {start} is zero, so the deemed plan cannot be shared among them"
    value: >-
      whole_kwh(imbalance_slots[start].deemed_generation_total
      * notified_group_plan / imbalance_slots[start].notified_generation_total)

  demand_trade_energy:
    clause: 別表7(2)
    like: generation_trade_energy
    swap: {generation_trades: demand_trades}

  demand_purchases:
    clause: 別表7(2)
    label: {ja: 契約者が調達する電力量, en: The contractor's purchases}
    each: imbalance_slots
    value: sum(demand_trades.demand_trade_energy where same start and side == buy)

  deemed_demand_plan:
    clause: 別表7(2)
    label: {ja: 調達計画から販売計画を差し引いた値, en: Purchases less sales}
    each: imbalance_slots
    checks:
      - when: count(demand_trades where same start) == 0 and demand_plan[start].energy != 0 kWh
        refuse: demand_trades
        because:
          ja: "{start} には需要想定値がありますが、取引の行がありません"
          en: "{start} has a demand plan but no trade"
    value: demand_purchases - sum(demand_trades.demand_trade_energy where same start and side == sell)

  dr_trade_energy:
    clause: 別表7(3)イ
    label: {ja: 修正後の取引量, en: The trade as corrected}
    each: dr_trades
    by: market
    cases:
      exchange:
        clause: 別表7(3)イ(イ)
        value: matched
      bilateral:
        clause: 別表7(3)イ(ロ)
        value: min(planned, matched)

  dr_net_sales:
    clause: 別表7(3)ロ
    label: {ja: 販売計画と調達計画の差, en: Sales less purchases}
    each: imbalance_slots
    checks:
      - when: count(dr_trades where same start) == 0 and notified_dr_total != 0 kWh
        refuse: dr_trades
        because:
          ja: "{start} には需要抑制計画がありますが、取引の行がありません"
          en: "{start} has a planned reduction but no trade"
    value: >-
      sum(dr_trades.dr_trade_energy where same start and side == sell)
      - sum(dr_trades.dr_trade_energy where same start and side == buy)

  notified_dr_total:
    clause: 別表7(3)ロ
    label: {ja: 通知された需要抑制計画の合計, en: All the reductions as notified}
    each: imbalance_slots
    value: sum(dr_events.planned where same start)

  deemed_dr_total:
    clause: 別表7(3)ロ
    label: {ja: みなし需要抑制計画, en: Deemed reduction}
    each: imbalance_slots
    value: notified_dr_total + dr_net_sales

  deemed_baseline_plan:
    clause: 別表7(3)ロ
    label: {ja: ベースラインごとのみなし需要抑制計画, en: The baseline's deemed reduction}
    each: dr_events
    reading: deemed_plan_shared_and_rounded
    value: whole_kwh(imbalance_slots[start].deemed_dr_total * planned / imbalance_slots[start].notified_dr_total)

  dr_energy_cap:
    clause: 別表7(3)ロ
    label: {ja: 抑制量の上限, en: Cap on the reduction}
    each: dr_events
    cases:
      - when: planned_dr_energy < 0 kWh
        value: planned
      - value: planned_dr_energy
