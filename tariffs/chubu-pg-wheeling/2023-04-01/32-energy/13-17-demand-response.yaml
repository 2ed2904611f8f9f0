article: {clause: 32(13), ja: 需要抑制量調整受電電力量とその計画, en: Demand-response energy and its plan}

results:
  - dr_power
  - dr_energy
  - planned_dr_power
  - planned_dr_energy

readings:
  dr_formulas_restored:
    clause: 32(14)
    used:
      ja: 抑制量は、ベースラインから損失率で修正した実績を引いた値とする
      en: The reduction is the baseline less the loss-adjusted energy
    why:
      ja: 32(14)と(22)イの分数は読み取りで崩れているが、附則12(5)ヲに崩れていない形がある。
      en: The fractions in 32(14) and (22)イ are garbled in the scan, and Supplementary Provision 12(5)ヲ has the clean form.
    other: {ja: 読み取った算式をそのまま使う, en: The formulas are taken as scanned}
    unwritten:
      ja: 読み取った算式は条番号の33やベースラインで割る形になっており、電力量が求まらない
      en: As scanned they divide by the article number 33 or by the baseline, and give no amount of energy

facts:
  baselines:
    clause: 32(14)
    label: {ja: ベースラインごとの算定方法, en: Baselines and their methods}
    headers: [ベースライン一覧]
    key: baseline
    columns:
      baseline:
        clause: 32(17)
        label: {ja: ベースライン, en: Baseline}
        headers: [ベースライン名]
        type: text
      method:
        label: {ja: 算定方法, en: Method}
        headers: [方法, 算定方式]
        choices:
          capped: {ja: 計画値を上限とする（(14)イ）, en: Capped at the plan, words: [上限あり]}
          uncapped: {ja: 上限を設けない（(14)ロ）, en: Not capped, words: [上限なし]}

  dr_plans:
    clause: 32(16)
    label: {ja: ベースラインと需要抑制計画, en: Baseline energy and planned reductions}
    headers: [需要抑制計画値]
    layout: half_hourly
    key: [start, baseline]
    default: []
    routine: true
    columns:
      baseline:
        clause: 32(17)
        label: {ja: ベースライン, en: Baseline}
        headers: [ベースライン名]
        type: baselines
      baseline_energy:
        clause: 32(17)
        label: {ja: ベースラインの値, en: Baseline energy}
        headers: [ベースライン値, ベースライン電力量]
        unit: kWh
        min: 0 kWh
      planned:
        label: {ja: 需要抑制計画値, en: Planned reduction}
        headers: [計画値, 抑制計画値]
        unit: kWh
        min: 0 kWh

rules:
  dr_events:
    clause: 32(16)
    label: {ja: 算定期間内の需要抑制計画, en: Planned reductions in the period}
    value: dr_plans where start in imbalance_period

  dr_power:
    clause: 32(13)
    label: {ja: 需要抑制量調整受電電力, en: Demand-response power}
    each: dr_events
    value: whole_kw(dr_energy * 2 / 1 h)

  dr_energy:
    clause: 32(14)
    label: {ja: 需要抑制量調整受電電力量, en: Demand-response energy}
    each: dr_events
    cases:
      - when: planned == 0 kWh
        reading: zero_plan_is_no_reduction
        value: 0 kWh
        other: unplanned_dr_energy
      - when: is_baseline_adjusted
        clause: 32(22)ただし書
        reading: adjusted_load_meets_plan
        value: planned_dr_energy
        other: adjusted_dr_energy
      - by: baseline.method
        cases:
          capped:
            clause: 32(14)イ
            value: capped_dr_energy
          uncapped:
            clause: 32(14)ロ
            reading: dr_formulas_restored
            value: whole_kwh(max(0 kWh, baseline_energy - baseline_load))

  capped_dr_energy:
    clause: 32(14)イ
    label: {ja: 計画値を上限とする抑制量, en: Reduction capped at the plan}
    each: dr_events
    cases:
      - when: baseline_load > baseline_energy
        clause: 32(14)イ(イ)
        value: 0 kWh
      - when: baseline_load >= baseline_energy - dr_energy_cap
        clause: 32(14)イ(ロ)
        reading: dr_formulas_restored
        value: whole_kwh(baseline_energy - baseline_load)
      - clause: 32(14)イ(ハ)
        value: dr_energy_cap

  unplanned_dr_energy:
    clause: 32(14)ロ
    label: {ja: 計画が零のときにベースラインを下回った電力量, en: Use below the baseline with no reduction planned}
    each: dr_events
    applies: baseline.method == uncapped and not is_baseline_adjusted
    value: whole_kwh(max(0 kWh, baseline_energy - baseline_load))

  planned_dr_power:
    clause: 32(15)
    label: {ja: 需要抑制量調整受電計画電力, en: Planned demand-response power}
    each: dr_events
    value: whole_kw(planned_dr_energy * 2 / 1 h)

  planned_dr_energy:
    clause: 32(16)
    label: {ja: 需要抑制量調整受電計画電力量, en: Planned demand-response energy}
    each: dr_events
    cases:
      - when: planned > 0 kWh and given(dr_trades) and imbalance_slots[start].dr_net_sales != 0 kWh
        clause: 別表7(3)ロ
        value: deemed_baseline_plan
      - value: whole_kwh(planned)
