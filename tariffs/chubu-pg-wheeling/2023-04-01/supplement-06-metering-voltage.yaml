article: {clause: 附則6, ja: 供給電圧と計量電圧が異なる場合, en: Metering at another voltage}

facts:
  metered_voltage:
    clause: 附則6
    label: {ja: 計量電圧, en: Voltage of the meter}
    choices:
      same: {ja: 供給電圧と同位, en: the supply voltage, words: [同位, 同じ]}
      lower: {ja: 供給電圧より低い, en: lower than the supply, words: [低い]}
      higher: {ja: 供給電圧より高い, en: higher than the supply, words: [高い]}
    default: '"same"'
    routine: true

  metering_loss_rate:
    clause: 附則6
    label: {ja: 計量損失率, en: Metering loss rate}
    unit: "%"
    default: 3%
    min: 0.2%
    below: 100%
    or_zero: true
    usual: {max: 20%}

rules:
  metering_correction:
    clause: 附則6
    label: {ja: 供給電圧と同位にする係数, en: Factor that brings a reading to the supply voltage}
    type: number
    by: metered_voltage
    cases:
      same: 1
      lower:
        reading: loss_correction_multiplies
        value: 1 + metering_loss_rate
        other: 1 / (1 - metering_loss_rate)
      higher:
        reading: loss_correction_multiplies
        value: 1 - metering_loss_rate

readings:
  loss_correction_multiplies:
    clause: 附則6
    used:
      ja: 低い電圧での値には（1＋損失率）を、高い電圧での値には（1－損失率）を乗じる
      en: A figure from a lower voltage is multiplied by 1 + the loss rate, and one from a higher by 1 − the rate
    why:
      ja: 修正の算式は示されておらず、高圧の予備についての23(3)には率の定めもない
      en: No formula is given, and 23(3) names no rate for a high-voltage reserve
    other: {ja: 低い電圧での値は、32(10)と同じく（1－損失率）で割る, en: "One from a lower voltage is divided by 1 − the rate, as in 32(10)"}
