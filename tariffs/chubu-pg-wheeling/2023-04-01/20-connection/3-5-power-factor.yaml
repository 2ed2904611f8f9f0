article: {clause: 20(3)ニ, ja: 力率割引および割増し, en: Power factor discount and surcharge}

facts:
  power_factor:
    clause: 20(3)ニ(イ)
    label: {ja: 力率, en: Power factor}
    headers: [平均力率]
    about:
      ja: 指定しなければ、有効電力量と無効電力量から別表5で算定する。
      en: If it is not given, 別表5 finds it from active and reactive energy.
    unit: "%"
    default: average_power_factor
    min: 0%
    max: 100%
    # The formula of 別表5 may give 1% or less, but a figure that is typed so is a fraction.
    require: not given(power_factor) or power_factor > 1%
    because:
      ja: 力率は 0.98 ではなく 98 のように、パーセントで書きます
      en: A power factor is a percentage, such as 98 and not 0.98
    usual:
      require: power_factor >= 30% or is_unused
      because:
        ja: "電気を使用した月の力率は、通常 30% 以上です"
        en: "In a month with any use it is usually at least 30%"

rules:
  is_power_factor_time:
    clause: 20(3)ニ(イ)
    label: {ja: 力率を測る時間, en: A half-hour that counts for the power factor}
    about: {ja: 毎日8時から22時まで, en: 08:00 to 22:00 on every day}
    each: slots
    value: 08:00 <= time(start) < 22:00

  billed_power_factor:
    clause: 20(3)ニ(イ)
    label: {ja: 適用する力率, en: Power factor applied}
    unit: "%"
    cases:
      - when: is_unused or is_suspended
        value: 85%
      - value: whole_percent(power_factor_on_day)

  applied_power_factor:
    clause: 20(3)ニ(イ)
    label: {ja: 末日の力率, en: Power factor on the last day}
    about: {ja: 供給を停止していても、その1月の力率とする。, en: "It is the month's, even if supply is suspended on that day."}
    unit: "%"
    with:
      is_suspended: false
    applies: supply_voltage != low
    value: parts[last(period)].billed_power_factor

  standard_power_factor:
    clause: 20(3)ニ(ロ)
    label: {ja: 基準となる力率, en: Power factor at which nothing is added or taken off}
    value: 85%

  power_factor_points:
    clause: 20(3)ニ(ロ)
    label: {ja: 基準を上回るポイント数, en: Points above the standard}
    type: number
    value: (billed_power_factor - standard_power_factor) / 1%

  power_factor_discount_rate:
    clause: 20(3)ニ(ロ)
    label: {ja: 力率による割引率, en: Share taken off for the power factor}
    unit: "%"
    value: power_factor_points * 1%

  power_factor_base:
    clause: 20(3)ニ(ロ)
    label: {ja: 力率割引の対象となる基本料金, en: Basic charge that the power factor acts on}
    cases:
      - when: is_standby_idle
        value: power_on_day * high_voltage_basic_rate
      - value: service_basic_charge

  monthly_power_factor_discount:
    clause: 20(3)ニ(ロ)
    label: {ja: 力率割引, en: Power factor discount}
    applies: supply_voltage != low and service_plan != energy_only
    cases:
      - when: power_factor_points >= 0
        note:
          ja: 力率 {billed_power_factor}（{standard_power_factor} を {power_factor_points} ポイント上回る）
          en: "{billed_power_factor} is {power_factor_points} points above {standard_power_factor}"
        value: power_factor_base * power_factor_discount_rate
      - label: {ja: 力率割増し, en: Power factor surcharge}
        note:
          ja: 力率 {billed_power_factor}（{standard_power_factor} を {abs(power_factor_points)} ポイント下回る）
          en: "{billed_power_factor} is {abs(power_factor_points)} points below {standard_power_factor}"
        value: power_factor_base * power_factor_discount_rate

results: [applied_power_factor]
