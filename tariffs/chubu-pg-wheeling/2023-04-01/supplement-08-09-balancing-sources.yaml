article: {clause: 附則8, ja: 発電設備等が調整電源に該当する場合の特別措置, en: Agreed energy at balancing sources}

rules:
  partial_fault_energy:
    clause: 附則8(1)
    label: {ja: 一部の故障等のときの協議による電力量, en: Energy agreed for a partial fault}
    each: group_slots
    value: plant_faults[start, group].agreed_energy

  plant_agreed_share:
    clause: 附則8(2)
    label: {ja: 混在する発電場所の協議による電力量, en: The second group's agreed share of a mixed site}
    each: plant_slots
    value: half_hour_as_metered(generation_meter[start, plant].second_energy, plant.voltage)

no_calculation:
  - clause: 附則9
    ja: 損害賠償の免責についての特別措置。補償の限度は別の省令にある
    en: Damages for renewable plants. The limit is in another regulation
