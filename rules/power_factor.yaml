# The power factor discount and surcharge: each point above the standard takes 1% off the basic charge, and each below adds 1%.

facts:
  power_factor:
    label: {ja: 力率, en: Power factor}
    unit: "%"
    above: 1%
    max: 100%
    or_zero: true

  is_unused:
    label: {ja: まったく電気を使用しない月, en: A month of no use}
    type: yes_no

  full_basic_charge:
    label: {ja: 基本料金, en: Basic charge}
    unit: 円

rules:
  measured_power_factor:
    label: {ja: 端数処理後の力率, en: Power factor to the nearest point}
    unit: "%"
    value: round(power_factor, 1%)

  standard_power_factor:
    label: {ja: 基準の力率, en: Standard power factor}
    value: 85%

  billed_power_factor:
    label: {ja: 料金の算定に使う力率, en: Power factor billed}
    unit: "%"
    cases:
      - when: is_unused
        value: 85%
      - value: measured_power_factor

  power_factor_adjustment:
    label: {ja: 力率割引・割増し, en: Power factor adjustment}
    cases:
      - when: billed_power_factor >= standard_power_factor
        label: {ja: 力率割引, en: Power factor discount}
        note:
          ja: "力率 {billed_power_factor}: 基本料金の {billed_power_factor - standard_power_factor}"
          en: "at {billed_power_factor}, {billed_power_factor - standard_power_factor} of the charge"
        value: full_basic_charge * (standard_power_factor - billed_power_factor)
      - label: {ja: 力率割増し, en: Power factor surcharge}
        note:
          ja: "力率 {billed_power_factor}: 基本料金の {standard_power_factor - billed_power_factor}"
          en: "at {billed_power_factor}, {standard_power_factor - billed_power_factor} of the charge"
        value: full_basic_charge * (standard_power_factor - billed_power_factor)
