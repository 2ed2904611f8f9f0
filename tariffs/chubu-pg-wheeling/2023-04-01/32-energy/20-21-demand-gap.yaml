article: {clause: 32(20), ja: 接続対象計画差対応の補給電力量と余剰電力量, en: Demand shortfall and surplus}

facts:
  load_adjustments:
    clause: 32(20)ただし書
    label: {ja: 調整負荷の調整, en: Adjustments of controllable load}
    headers: [調整負荷]
    about:
      ja: 各行に、加える電力量と計画値のどちらか一方を指定する。
      en: Each row gives either energy or pumping_plan.
    layout: half_hourly
    key: [start, point]
    default: []
    routine: true
    columns:
      point:
        label: {ja: 供給地点, en: Supply point}
        headers: [供給地点特定番号, 地点, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: demand_points
      energy:
        label: {ja: 計量値に加える電力量（符号つき）, en: Signed energy added to the meter}
        headers: [調整電力量, 調整量, 計量値に加える電力量]
        unit: kWh
      pumping_plan:
        clause: 附則4(3)イ
        label: {ja: 当該地点の接続対象電力量の計画値, en: The point's planned target energy}
        headers: [計画値, 揚水計画値]
        unit: kWh
        min: 0 kWh
        require: not given(energy)
        because: {ja: pumping_plan は energy と同じ行には指定しません, en: pumping_plan does not share a row with energy}

rules:
  demand_over_plan:
    clause: 32(20)
    label: {ja: 計画を上回った電力量, en: Demand over plan}
    each: imbalance_slots
    value: max(0 kWh, target_energy - planned_target_energy)

  is_load_adjusted:
    clause: 32(20)ただし書
    label: {ja: 調整負荷の調整を行なった, en: The load was adjusted}
    each: point_slots
    value: given(load_adjustments[start, point])

  point_adjusted_energy:
    clause: 32(20)ただし書
    label: {ja: 調整分を加えた接続供給電力量, en: Energy supplied with the adjustment}
    each: point_slots
    value: point_metered_energy + load_adjustments[start, point].energy

  demand_under_plan:
    clause: 32(21)
    label: {ja: 計画を下回った電力量, en: Demand under plan}
    each: imbalance_slots
    applies: not is_demand_ordered or is_ordered_surplus_bought
    value: max(0 kWh, planned_target_energy - target_energy)
