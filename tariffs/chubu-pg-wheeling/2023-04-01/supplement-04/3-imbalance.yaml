article: {clause: 附則4(3), ja: 揚水発電設備等の接続対象電力量, en: Target energy of pumped storage}

rules:
  is_pumping_to_plan:
    clause: 附則4(3)
    label: {ja: 揚水発電設備等の調整を行なった, en: Pumping was adjusted}
    each: point_slots
    value: given(load_adjustments[start, point].pumping_plan)

  pumping_target_energy:
    clause: 附則4(3)ロ
    label: {ja: 計画値とみなした接続対象電力量, en: Target energy deemed to be the plan}
    each: point_slots
    value: load_adjustments[start, point].pumping_plan
