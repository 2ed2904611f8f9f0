article: {clause: 8(4), ja: 計量器, en: Metering}

facts:
  meter:
    clause: 8(4)
    label: {ja: 実績電力量, en: Metered energy}
    headers: [30分値, 30分電力量]
    about:
      ja: 発電機の送電端の電力量、または需要家の使用電力量の合計。計算に使うコマだけあればよい。
      en: A generator's output, or the customers' total use. Only the half-hours that are read need be there.
    layout: half_hour_energy
    columns:
      energy:
        clause: 8(4)イ
        label: {ja: 実績電力量, en: Metered energy}
        about:
          ja: 発電機が揚水や所内電力で受電したコマは負の値。
          en: Negative where a generator draws power, to pump or to run its station.
        unit: kWh
        min: -1,000,000 kWh
        max: 1,000,000 kWh
        usual:
          require: energy not in [65535 kWh, 99999 kWh, 999999 kWh]
          because:
            ja: "{start} の値は、計量器のエラーコードかもしれません"
            en: "At {start}, it may be a meter's error code"

rules:
  is_on_half_hour:
    clause: 8(4)イ
    label: {ja: 30分単位の区切り, en: On the hour or half-hour}
    takes: {at: moment}
    value: time(at) - 00:00 == round(time(at) - 00:00, 30 min)

  metered_span:
    clause: 8(4)イ
    label: {ja: 計量する時間帯, en: Time metered}
    each: activations
    cases:
      - clause: 8(11)イ
        when: direction == up and length(activation_span) < required_duration
        reading: assessed_half_hours
        value: activation_span
        other: start until max(end, assessment_end)
      - value: activation_span

  called_slots:
    clause: 8(4)イ
    label: {ja: 指令の各コマ, en: Half-hours of the activations}
    rows:
      activation: activations
      start: half_hours(activation.metered_span)
    key: start

  start_hour:
    clause: 8(4)イ
    label: {ja: コマの開始時, en: Hour at which the half-hour starts}
    each: called_slots
    unit: h
    value: time(start) - 00:00

no_calculation:
  - {clause: 8(4)ロ, ja: 計量値の仕訳は協議による, en: Sharing out one meter is agreed case by case}
  - {clause: 8(4)ハ, ja: 送電端への補正は協議による, en: Correction to the sending end is agreed case by case}
  - {clause: 8(4)ニ, ja: 計量器の工事費は実費, en: Work on meters is charged at cost}
