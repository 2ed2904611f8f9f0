article: {clause: 32(9), ja: 接続対象電力量とその計画, en: Target energy and its plan}

results:
  - target_power
  - target_energy
  - planned_target_power
  - planned_target_energy

readings:
  capped_target_below_plan:
    clause: 32(10)ロ(イ)a(c)
    used:
      ja: 計画をこえて抑制したときは、損失率で修正した実績をそのまま接続対象電力量とする
      en: Where a reduction passes its plan, target energy is the loss-adjusted energy itself
    why:
      ja: 読み取った本文は計画値も差し引くが、複数の需要場所のb(c)は差し引かず、差し引くと(b)の値とつながらず、誰も抑制していない分が契約者の余剰になる。別の写しとは照合していない。
      en: The scanned text also takes off the plan. But b(c), for several sites, does not; the band would not join the one above; and the retailer would be paid for energy that nobody saved. No other copy of the text was checked.
    other:
      ja: 読み取った本文のとおり、需要抑制の計画値も差し引く
      en: The planned reduction is taken off too, as scanned

  zero_plan_is_no_reduction:
    clause: 32(10)イ
    used:
      ja: 需要抑制計画が零の30分は抑制なしとし、インバランスも生じない
      en: A planned reduction of zero is no reduction and has no imbalance
    why:
      ja: その電力量は契約者の接続対象電力量としてすでに精算される。
      en: The retailer already settles that energy as target energy.
    other:
      ja: 上限を設けない方法では、ベースラインを下回った分を余剰として支払う
      en: On the uncapped method, use below the baseline is paid for as a surplus

facts:
  demand_points:
    clause: 32(10)
    label: {ja: 供給地点, en: Supply points of the group}
    headers: [需要地点, 供給地点一覧]
    key: point
    columns:
      point:
        label: {ja: 供給地点, en: Supply point}
        headers: [供給地点特定番号, 地点, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: text
      voltage:
        clause: 33
        label: {ja: 供給電圧, en: Voltage}
        headers: [電圧, 電圧区分]
        type: voltages
      baseline:
        clause: 32(17)
        label: {ja: 属するベースライン, en: The baseline that it belongs to}
        headers: [ベースライン, ベースライン名]
        type: text
      loss_rate:
        clause: 33
        label: {ja: 損失率, en: Loss rate}
        headers: [ロス率, 送電損失率]
        about:
          ja: 配電事業者の供給区域の地点（附則12）にだけ指定する。
          en: Give it only for a point in a distributor's area (Supplementary Provision 12).
        unit: "%"
        default: loss_rates[voltage].rate
        routine: true
        min: 0.2%
        below: 100%
        or_zero: true
        usual: {max: 20%}

  demand_meter:
    clause: 32(8)
    label: {ja: 供給地点で計量された電力量, en: Energy metered at the supply points}
    headers: [需要実績]
    layout: half_hourly
    key: [start, point]
    columns:
      point:
        label: {ja: 供給地点, en: Supply point}
        headers: [供給地点特定番号, 地点, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: demand_points
      energy:
        label: {ja: 電力量, en: Energy}
        headers: [使用電力量, 使用量, 需要電力量, 需要実績, 実績値, 計量値]
        unit: kWh
        min: 0 kWh
        usual:
          require: >-
            energy <= 50 kWh or point.voltage == high and energy <= 3,000 kWh
            or point.voltage == extra_high and energy <= 500,000 kWh and energy not in [65535 kWh, 99999 kWh]
          because:
            ja: "{point} の {start} からの30分が、その電圧にしては大きすぎます。エラーコードではありませんか"
            en: "At {point} from {start}, it is too much for the voltage. It may be an error code"

  demand_plan:
    clause: 32(12)
    label: {ja: 需要想定値, en: Demand plan}
    headers: [需要計画]
    layout: half_hourly
    columns:
      energy:
        label: {ja: 計画値, en: Planned energy}
        headers: [計画, 計画電力量, 需要計画, 需要計画値, 需要想定値]
        unit: kWh
        min: 0 kWh

rules:
  target_power:
    clause: 32(9)
    label: {ja: 接続対象電力, en: Target power}
    each: imbalance_slots
    value: whole_kw(target_energy * 2 / 1 h)

  point_slots:
    clause: 32(10)
    label: {ja: 供給地点ごとの各30分, en: Half-hours of each supply point}
    rows:
      start: imbalance_slots.start
      point: demand_points

  target_energy:
    clause: 32(10)
    label: {ja: 接続対象電力量, en: Target energy}
    each: imbalance_slots
    reading: settlement_meter_rounding
    value: >-
      whole_kwh(sum(point_slots.point_energy_with_losses where same start and not is_point_reducing)
      + sum(dr_events.baseline_target_energy where same start and planned > 0 kWh))
    other: >-
      sum(whole_kwh(point_energy_with_losses) for point_slots where same start and not is_point_reducing)
      + sum(whole_kwh(baseline_target_energy) for dr_events where same start and planned > 0 kWh)

  point_metered_energy:
    clause: 32(8)
    label: {ja: 30分ごとの接続供給電力量, en: Energy supplied in the half-hour}
    each: point_slots
    value: half_hour_as_metered(demand_meter[start, point].energy, point.voltage)

  point_energy_with_losses:
    clause: 32(10)イ
    label: {ja: 損失率で修正した接続供給電力量, en: Energy with losses}
    each: point_slots
    cases:
      - when: not is_load_adjusted
        value: point_metered_energy / (1 - point.loss_rate)
      - when: is_pumping_to_plan
        clause: 附則4(3)
        value: pumping_target_energy
      - clause: 32(20)ただし書
        value: point_adjusted_energy / (1 - point.loss_rate)

  has_dr_plans:
    clause: 32(10)ロ
    label: {ja: 需要抑制計画の通知がある, en: A reduction was notified}
    value: count(dr_plans) > 0

  is_point_reducing:
    clause: 32(10)ロ
    label: {ja: 需要抑制の計画がある, en: Has a planned reduction}
    each: point_slots
    cases:
      - when: not given(point.baseline) or not has_dr_plans or not given(dr_plans[start, point.baseline])
        value: false
      - when: dr_plans[start, point.baseline].planned == 0 kWh
        clause: 32(10)イ
        reading: zero_plan_is_no_reduction
        value: false
      - value: true

  baseline_site_count:
    clause: 32(10)ロ(イ)
    label: {ja: ベースラインに係る需要場所の数, en: Sites in the baseline}
    each: baselines
    value: count(demand_points where given(baseline) and same baseline)

  points_of_unlisted_baselines:
    clause: 32(17)
    label: {ja: 算定方法の指定がないベースラインに属する供給地点, en: Points whose baseline is not listed}
    value: demand_points where given(baseline) and not given(baselines[baseline])

  baseline_load:
    clause: 32(10)ロ(イ)
    label: {ja: 損失率で修正した接続供給電力量の合計, en: The sites' energy with losses}
    each: dr_events
    checks:
      - when: baseline.baseline_site_count == 0
        refuse: demand_points
        because:
          ja: ベースライン {baseline} に属する供給地点がありません
          en: No supply point belongs to the baseline {baseline}
      - when: count(points_of_unlisted_baselines) > 0
        refuse: baselines
        because:
          ja: 供給地点が属するベースライン {first(points_of_unlisted_baselines.baseline)} の行がありません
          en: A supply point belongs to the baseline {first(points_of_unlisted_baselines.baseline)}, which is not listed
    value: >-
      sum(point_slots.point_energy_with_losses
      where given(point.baseline) and same start and point.baseline == this.baseline)

  target_reduction:
    clause: 32(10)ロ
    label: {ja: 需要抑制計画値, en: Planned reduction}
    each: dr_events
    cases:
      - when: given(dr_trades)
        reading: deemed_plan_shared_and_rounded
        value: planned
        other: planned_dr_energy
      - value: planned

  single_site_target_energy:
    clause: 32(10)ロ(イ)a
    label: {ja: 需要場所が単一の場合の接続対象電力量, en: Target energy of a single site}
    each: dr_events
    cases:
      - when: baseline_load > baseline_energy
        clause: 32(10)ロ(イ)a(a)
        value: baseline_load - target_reduction
      - when: baseline_load >= baseline_energy - target_reduction
        clause: 32(10)ロ(イ)a(b)
        value: baseline_energy - target_reduction
      - clause: 32(10)ロ(イ)a(c)
        reading: capped_target_below_plan
        value: baseline_load
        other: baseline_load - target_reduction

  several_sites_target_energy:
    clause: 32(10)ロ(イ)b
    label: {ja: 需要場所が複数の場合の接続対象電力量, en: Target energy of several sites}
    each: dr_events
    cases:
      - when: baseline_load > baseline_energy
        clause: 32(10)ロ(イ)b(a)
        value: baseline_load - target_reduction
      - when: baseline_load >= baseline_energy - target_reduction
        clause: 32(10)ロ(イ)b(b)
        value: baseline_energy - target_reduction
      - clause: 32(10)ロ(イ)b(c)
        value: baseline_load

  baseline_target_energy:
    clause: 32(10)ロ
    label: {ja: 需要抑制中の接続対象電力量, en: Target energy during a reduction}
    each: dr_events
    cases:
      - when: baseline.baseline_site_count > 0 and baseline.method == uncapped
        clause: 32(10)ロ(ロ)
        value: baseline_energy - target_reduction
      - when: baseline.baseline_site_count == 1
        value: single_site_target_energy
      - value: several_sites_target_energy

  planned_target_power:
    clause: 32(11)
    label: {ja: 接続対象計画電力, en: Planned target power}
    each: imbalance_slots
    value: whole_kw(planned_target_energy * 2 / 1 h)

  planned_target_energy:
    clause: 32(12)
    label: {ja: 接続対象計画電力量, en: Planned target energy}
    each: imbalance_slots
    cases:
      - when: given(demand_trades) and deemed_demand_plan != demand_plan[start].energy
        clause: 別表7(2)
        value: whole_kwh(deemed_demand_plan)
      - value: whole_kwh(demand_plan[start].energy)
