article: {clause: 9.1(1), ja: 計画値と調整力ベースライン, en: The plan and the baseline}

readings:
  reference_day_choice:
    clause: 9.1(1)ロ
    used:
      ja: 5日中上位4日の平均は、指令のあった日と除外日を除く直近5平日から、使用量の最も少ない日（同量なら古い日）を除く。
      en: High 4 of 5 passes over activated and listed days, and drops the day of least use, the oldest of equals.
    why:
      ja: 指令のあった日を含めるとベースラインが下がる。国のガイドラインには使用量の極端に少ない日の除外と遡る日数の上限もあるが、募集要綱にないため計算しない。該当する日は「ベースラインの除外日」に挙げる。
      en: >-
        Activated days would depress the baseline. The national guideline also passes over days of very low use and
        limits how far back to look; this document has neither rule, so list such days as left out of the baseline.
    other:
      ja: 過去に指令のあった日も含める。
      en: Days of earlier activations are kept.

  additive_adjustment:
    clause: 9.1(1)ロ
    used:
      ja: 当日調整は、直前の時間帯の当日と4日平均との差の平均を加え、結果は0以上とする。
      en: The same-day adjustment adds the mean difference over the hours before, and the baseline is at least zero.
    why:
      ja: 方法は募集要綱の外のガイドラインに委ねられており、その本文とは照合していない。時間帯は契約ごとに決めるため既定値はない。
      en: The method is left to a guideline outside the document, and is not checked against its text. Each contract agrees its own window.
    other:
      ja: 差ではなく比で調整する。
      en: The adjustment is a ratio.

  agreed_on_days_off:
    clause: 9.1(1)ロ
    used:
      ja: 平日以外の指令には、5日中上位4日の平均による契約でも合意したベースラインを用いる。
      en: An activation on a day off takes the agreed baseline, even under High 4 of 5.
    why:
      ja: 募集要綱の例は平日の場合しか示していない。
      en: The document's example covers weekdays only.
    other:
      ja: 平日以外の直近3日のうち、使用量の多い2日を平均して当日調整する。
      en: It takes the two days of most use among the latest three days off, with the same-day adjustment.

facts:
  plan:
    clause: 9.1(1)イ
    label: {ja: ゲートクローズ時点の計画値, en: Plan at gate closure}
    headers: [計画値]
    layout: half_hour_energy
    columns:
      energy:
        label: {ja: 計画電力量, en: Planned energy}
        headers: [使用電力量, ご使用電力量, 使用量, ご使用量, 電気使用量, 電力使用量, 消費電力量, 受電電力量,
                  買電電力量, 買電量, 有効電力量, 30分電力量, 30分使用量, 30分使用電力量, 30分値, 実績電力量,
                  需要電力量, 需要量, 計量値, 買電, 受電量, 購入電力量, エリア需要, エリア総需要量, 当日実績,
                  デマンド, デマンド値, 30分デマンド, 30分デマンド値, 需要電力, 平均電力, usage, consumption,
                  active energy, demand, 計画値, 計画, 電力量]
        about:
          ja: 受電を計画したコマは負の値。
          en: Negative where the generator plans to draw power.
        unit: kWh
        min: -1,000,000 kWh
        max: 1,000,000 kWh

  baseline_method:
    clause: 9.1(1)ロ
    label: {ja: 調整力ベースラインの設定方法, en: How the baseline is set}
    choices:
      agreed: {ja: 合意した値, en: Agreed figures, words: [協議]}
      high_4_of_5: {ja: 5日中上位4日の平均, en: High 4 of 5, words: [High4of5]}

  agreed_baseline:
    clause: 9.1(1)ロ
    label: {ja: 合意した調整力ベースライン（損失率の考慮前）, en: Agreed baseline before losses}
    headers: [ベースライン]
    layout: half_hour_energy

  baseline_skip_days:
    clause: 9.1(1)ロ
    label: {ja: ベースラインの除外日, en: Days left out of the baseline}
    type: list of date
    default: []
    routine: true

  adjustment_from:
    clause: 9.1(1)ロ
    label: {ja: 当日調整の始まり（調整実施の何時間前か）, en: Hours before the start at which the adjustment window opens}
    unit: h
    above: adjustment_to
    require: adjustment_from == round(adjustment_from, 30 min)
    because:
      ja: 30 分単位で、当日調整の終わり（{adjustment_to}）より大きい値です
      en: It is in whole half-hours, and more than adjustment_to ({adjustment_to})

  adjustment_to:
    clause: 9.1(1)ロ
    label: {ja: 当日調整の終わり（調整実施の何時間前か）, en: Hours before the start at which the adjustment window closes}
    unit: h
    min: 0 h
    require: adjustment_to == round(adjustment_to, 30 min)
    because: {ja: 30 分単位の値です, en: It is in whole half-hours}

rules:
  activation_day:
    clause: 9.1(1)ロ
    label: {ja: 指令の実施日, en: Day of the activation}
    each: activations
    value: date(start)

  is_averaged:
    clause: 9.1(1)ロ
    label: {ja: 5日中上位4日の平均による指令, en: Its baseline is High 4 of 5}
    each: activations
    cases:
      - when: resource != demand_response or baseline_method != high_4_of_5
        value: false
      - when: is_weekday(activation_day)
        value: true
      - reading: agreed_on_days_off
        value: false
        other: true

  averaged_activations:
    clause: 9.1(1)ロ
    label: {ja: 5日中上位4日の平均による指令の一覧, en: Activations under High 4 of 5}
    value: activations where is_averaged

  skipped_days:
    clause: 9.1(1)ロ
    label: {ja: 参照しない日, en: Days passed over}
    reading: reference_day_choice
    value: "[activations.activation_day, baseline_skip_days]"
    other: baseline_skip_days

  days_compared:
    clause: 9.1(1)ロ
    label: {ja: 参照する直近の日数, en: Latest days compared}
    value: 5

  days_averaged:
    clause: 9.1(1)ロ
    label: {ja: 平均する日数, en: Days averaged}
    value: 4

  days_off_compared:
    clause: 9.1(1)ロ
    label: {ja: 平日以外の指令で参照する直近の日数, en: Latest days off compared}
    about:
      ja: 募集要綱にない日数で、別の解釈でだけ用いる。ガイドラインの本文とは照合していない。
      en: The document has no such figure. Only another meaning uses it, and it is not checked against the guideline's text.
    value: 3

  days_off_averaged:
    clause: 9.1(1)ロ
    label: {ja: 平日以外の指令で平均する日数, en: Days off averaged}
    value: 2

  latest_weekdays:
    clause: 9.1(1)ロ
    label: {ja: 直近の参照日, en: Latest days of the same kind}
    each: averaged_activations
    cases:
      - when: is_weekday(activation_day)
        value: last(days_compared, d for d in activation_day - 1 year until activation_day where is_weekday(d) and d not in skipped_days)
      - value: >-
          last(days_off_compared,
          d for d in activation_day - 1 year until activation_day where not is_weekday(d) and d not in skipped_days)

  reference_days:
    clause: 9.1(1)ロ
    label: {ja: 参照日, en: Reference days}
    rows:
      activation: averaged_activations
      day: activation.latest_weekdays

  days_before:
    clause: 9.1(1)ロ
    label: {ja: 実施日までの日数, en: Days before the activation}
    each: reference_days
    value: activation.activation_day - day

  reference_use:
    clause: 9.1(1)ロ
    label: {ja: 参照日の同じ時間帯の使用量, en: Use in the same hours of that day}
    each: reference_days
    value: sum(meter[t - days_before].energy for t in half_hours(activation.activation_span))

  use_rank:
    clause: 9.1(1)ロ
    label: {ja: 使用量の多い順の順位, en: Place from the day of most use}
    each: reference_days
    value: rank(reference_days where same activation by reference_use descending then day descending)

  is_high_day:
    clause: 9.1(1)ロ
    label: {ja: 使用量の多い日, en: Among the days of most use}
    about:
      ja: 参照日のうち、指令と同じ時間帯の使用量が最も少ない日を除く。
      en: Every reference day but the one of least use in the hours of the activation.
    each: reference_days
    cases:
      - when: is_weekday(day)
        value: use_rank <= days_averaged
      - value: use_rank <= days_off_averaged

  baseline_dropped_day:
    clause: 9.1(1)ロ
    label: {ja: 平均から除く参照日, en: Reference day left out}
    each: averaged_activations
    value: first(reference_days.day where activation == this and not is_high_day)

  usual_use:
    clause: 9.1(1)ロ
    label: {ja: 使用量の多い日の同時刻の平均, en: Mean use at that time on the high days}
    takes: {activation: activations, at: moment}
    value: mean(meter[at - days_before].energy for reference_days where same activation and is_high_day)

  adjustment_window:
    clause: 9.1(1)ロ
    label: {ja: 当日調整の時間帯, en: Window of the same-day adjustment}
    each: averaged_activations
    value: start - adjustment_from until start - adjustment_to

  same_day_adjustment:
    clause: 9.1(1)ロ
    label: {ja: 当日調整（30分あたり）, en: Same-day adjustment for each half-hour}
    each: averaged_activations
    unit: kWh
    reading: additive_adjustment
    value: mean(meter[t].energy - usual_use(this, t) for t in half_hours(adjustment_window))

  usual_window_use:
    clause: 9.1(1)ロ
    label: {ja: 当日調整の時間帯の参照日の使用量, en: Usual use in the adjustment window}
    each: averaged_activations
    value: sum(usual_use(this, t) for t in half_hours(adjustment_window))

  same_day_ratio:
    clause: 9.1(1)ロ
    label: {ja: 当日調整の比, en: Same-day ratio}
    each: averaged_activations
    checks:
      - when: usual_window_use == 0 kWh
        refuse: meter
        because:
          ja: "{id} の参照日は当日調整の時間帯の使用量が 0 なので、比を求められません"
          en: "The reference days of {id} have no use in the adjustment window, so there is no ratio"
    value: sum(meter[t].energy for t in half_hours(adjustment_window)) / usual_window_use

  averaged_slots:
    clause: 9.1(1)ロ
    label: {ja: 5日中上位4日の平均によるコマ, en: Half-hours under High 4 of 5}
    value: called_slots where activation.is_averaged

  unadjusted_baseline:
    clause: 9.1(1)ロ
    label: {ja: 当日調整前のベースライン, en: Baseline before the same-day adjustment}
    each: averaged_slots
    unit: kWh
    value: usual_use(activation, start)

  response_slots:
    clause: 9.1(1)ロ
    label: {ja: ディマンドリスポンスによる指令のコマ, en: Half-hours of demand response}
    value: called_slots where resource == demand_response

  baseline_energy:
    clause: 9.1(1)ロ
    label: {ja: 調整力ベースライン（損失率の考慮前）, en: Baseline before losses}
    each: response_slots
    unit: kWh
    cases:
      - when: activation.is_averaged
        reading: additive_adjustment
        value: max(0 kWh, unadjusted_baseline + activation.same_day_adjustment)
        other: max(0 kWh, unadjusted_baseline * activation.same_day_ratio)
      - value: agreed_baseline[start].energy

results: [baseline_dropped_day, same_day_adjustment, unadjusted_baseline, baseline_energy]
