article: {clause: 32(22), ja: 需要抑制量調整受電計画差対応の補給電力量と余剰電力量, en: Demand-response shortfall and surplus}

readings:
  baselines_not_netted:
    clause: 32(22)
    used:
      ja: 不足と余剰はベースラインごとに求めて合計し、相殺しない
      en: Shortfall and surplus are found for each baseline and added without netting
    why:
      ja: 抑制量もその計画も需要場所ごとに定められている。
      en: The reduction and its plan are both defined site by site.
    other:
      ja: グループの中で相殺する
      en: They are netted within the group

  adjusted_load_meets_plan:
    clause: 32(22)ただし書
    used:
      ja: 調整負荷の調整があったベースラインは、計画どおり抑制したものとする
      en: A baseline with adjusted load is deemed to have met its plan
    why:
      ja: (22)と(23)のただし書は、実績がベースラインとちょうど等しい場合だけを書き落としている。
      en: The provisos of (22) and (23) skip only the one value where use equals the baseline.
    other:
      ja: 実績がベースラインと等しいときは、計画の全量を不足とする
      en: Use exactly at the baseline is a shortfall of the whole plan

rules:
  is_baseline_adjusted:
    clause: 32(22)ただし書
    label: {ja: 調整負荷の調整を行なった需要場所がある, en: One of its sites had its load adjusted}
    each: dr_events
    value: count(load_adjustments where given(point.baseline) and same start and point.baseline == this.baseline) > 0

  adjusted_dr_energy:
    clause: 32(22)ただし書
    label: {ja: ただし書の文言どおりの抑制量, en: The reduction by the letter of the provisos}
    each: dr_events
    applies: baseline_load != baseline_energy
    value: planned_dr_energy

  baseline_shortfall:
    clause: 32(22)
    label: {ja: ベースラインごとの補給電力量, en: The baseline's shortfall}
    each: dr_events
    applies: dr_energy < planned_dr_energy
    cases:
      - when: baseline.method == uncapped and dr_energy == 0 kWh
        clause: 32(22)イ
        reading: dr_formulas_restored
        value: whole_kwh(planned_dr_energy + baseline_load - baseline_energy)
      - clause: 32(22)ロ
        value: planned_dr_energy - dr_energy

  dr_slot_shortfall:
    clause: 32(22)
    label: {ja: 30分ごとの補給電力量, en: Demand-response shortfall in the half-hour}
    each: imbalance_slots
    reading: baselines_not_netted
    value: sum(dr_events.baseline_shortfall where same start)
    other: max(0 kWh, sum(baseline_shortfall - baseline_surplus for dr_events where same start))

  baseline_surplus:
    clause: 32(23)
    label: {ja: ベースラインごとの余剰電力量, en: The baseline's surplus}
    each: dr_events
    value: max(0 kWh, dr_energy - planned_dr_energy)

  dr_slot_surplus:
    clause: 32(23)
    label: {ja: 30分ごとの余剰電力量, en: Demand-response surplus in the half-hour}
    each: imbalance_slots
    reading: baselines_not_netted
    value: sum(dr_events.baseline_surplus where same start)
    other: max(0 kWh, sum(baseline_surplus - baseline_shortfall for dr_events where same start))

no_calculation:
  - clause: 32(24)
    ja: 定額制の電力量は協議による。その基準は別表8で算定する
    en: Flat-rate energy is agreed; Appended Table 8 computes the standard
  - clause: 32(25)
    ja: 計量器がない場合は協議による。その基準は別表8で算定する
    en: Energy with no meter is agreed; Appended Table 8 computes the standard
  - clause: 32(26)
    ja: 検針しなかった場合は協議による。その基準は別表8で算定する
    en: Energy with no reading is agreed; Appended Table 8 computes the standard
  - clause: 32(27)
    ja: 複数の計量器の値は、合計してから計量値として入力する
    en: Several meters are added up before they are entered
  - clause: 32(28)
    ja: 仕訳後の値や、故障時に別表8を基準に協定した値を、計量値として入力する
    en: Sorted energy, and energy agreed under Appended Table 8 after a fault, are entered as metered
