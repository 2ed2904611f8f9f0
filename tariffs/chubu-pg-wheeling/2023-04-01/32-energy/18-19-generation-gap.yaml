article: {clause: 32(18), ja: 発電量調整受電計画差対応の補給電力量と余剰電力量, en: Generation shortfall and surplus}

readings:
  generation_gap_rounded:
    clause: 32(18)
    used:
      ja: 受電電力量は低圧の端数を残して合計し、計画との差を四捨五入する
      en: A group's energy keeps its low-voltage fractions, and its gap from plan is rounded
    why:
      ja: 6(4)の例外は低圧の30分値についてで、計画との差は挙げられていない。4.5 kWh の不足は 5 kWh になる。
      en: The exception in 6(4) names low-voltage half-hours and not the gap, so 4.5 kWh short is 5 kWh.
    other: {ja: グループの合計を四捨五入してから計画と比べる, en: The group's sum is rounded and then set against its plan}

  ordered_plant_stands_alone:
    clause: 32(18)ロただし書
    used:
      ja: N-1電制や個別契約の設備は、計画を下回った分だけを給電指令時補給としてグループに戻す
      en: Under N-1 or a price contract, only the plant's own shortfall is dispatch energy and is added back to its group
    why:
      ja: ただし書は補給を行なった場合の定めなので、計画を上回った設備は計量値のままとする。グループに残る差は、別に給電指令がなければ通常のインバランスである。調整電源への指令は種類を問わず給電指令として扱う。
      en: The proviso needs a supply to have been made, so a plant above its plan counts as metered. The group's remaining gap is ordinary unless a dispatch order also covers it. Any order on a balancing source counts as a dispatch order.
    other:
      ja: 指令を受けた設備は常に計画どおりとみなす
      en: An ordered plant is always deemed to have met its plan

facts:
  plant_faults:
    clause: 32(18)イ
    label: {ja: 調整電源の故障等, en: Faults at balancing sources}
    headers: [調整電源の故障]
    layout: half_hourly
    key: [start, group]
    default: []
    routine: true
    columns:
      group:
        label: {ja: 発電バランシンググループ, en: Group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: generation_groups
      agreed_energy:
        clause: 附則8(1)
        label: {ja: 協議によって定めた電力量, en: Agreed energy}
        headers: [協議電力量, 協定電力量]
        unit: kWh
        min: 0 kWh

rules:
  balancing_source_energy:
    clause: 32(18)イ
    label: {ja: 調整電源の算定上の受電電力量, en: Energy counted for a balancing source}
    each: group_slots
    cases:
      - when: not given(plant_faults[start, group])
        clause: 32(18)イただし書
        value: planned_received_energy
      - when: given(plant_faults[start, group].agreed_energy)
        clause: 附則8(1)
        value: partial_fault_energy
      - value: received_energy

  single_plant_orders:
    clause: 32(18)ロただし書
    label: {ja: 設備単独で算定する指令, en: Orders settled on the plant alone}
    value: orders_with_supply where kind != dispatch and not plant.group.balancing

  plant_own_shortfall:
    clause: 32(18)ロただし書
    label: {ja: 当該設備の給電指令時補給電力量, en: The ordered plant's own shortfall}
    each: single_plant_orders
    reading: ordered_plant_stands_alone
    checks:
      - when: count(single_plant_orders where same start and same plant) > 1
        refuse: plant_orders
        because:
          ja: "{plant} の {start} に n1 と contract の両方があります。どちらか一方にします"
          en: "{plant} has both an n1 and a contract row at {start}; keep one"
    value: max(0 kWh, whole_kwh(planned - plant_slots[start, plant].plant_group_energy))

  plant_energy_added_back:
    clause: 32(18)ロただし書
    label: {ja: 当該設備の給電指令時補給電力量, en: The ordered plant's own shortfall}
    each: single_plant_orders
    reading: ordered_plant_stands_alone
    value: plant_own_shortfall
    other: whole_kwh(planned - plant_slots[start, plant].plant_group_energy)

  group_counted_energy:
    clause: 32(18)
    label: {ja: 算定上の発電量調整受電電力量, en: Energy counted for the group}
    each: group_slots
    cases:
      - when: group.balancing
        clause: 32(18)イ
        value: balancing_source_energy
      - clause: 32(18)ロ
        value: received_energy + sum(single_plant_orders.plant_energy_added_back where same start and plant.group == this.group)

  group_shortfall:
    clause: 32(18)
    label: {ja: 計画を下回った電力量, en: Energy short of plan}
    each: group_slots
    reading: generation_gap_rounded
    value: whole_kwh(max(0 kWh, planned_received_energy - group_counted_energy))
    other: max(0 kWh, planned_received_energy - whole_kwh(group_counted_energy))

  group_surplus:
    clause: 32(19)
    label: {ja: 計画を上回った電力量, en: Energy over plan}
    each: group_slots
    applies: not is_group_ordered or is_ordered_surplus_bought
    cases:
      - reading: generation_gap_rounded
        value: whole_kwh(max(0 kWh, group_counted_energy - planned_received_energy))
        other: max(0 kWh, whole_kwh(group_counted_energy) - planned_received_energy)
