article: {clause: 6, ja: 単位および端数処理, en: Units and rounding}

rules:
  whole_va:
    clause: 6(1)
    label: {ja: 1ボルトアンペア単位の四捨五入, en: Rounded to 1 VA}
    takes: {input: VA}
    value: round(input, 1 VA)

  whole_kva:
    clause: 6(2)
    label: {ja: 1キロボルトアンペア単位の四捨五入, en: Rounded to 1 kVA}
    takes: {capacity: kVA}
    value: round(capacity, 1 kVA)

  whole_kw:
    clause: 6(3)
    label: {ja: 1キロワット単位の四捨五入, en: Rounded to 1 kW}
    takes: {power: kW}
    value: round(power, 1 kW)

  low_voltage_contract_kw:
    clause: 6(3)イ
    label: {ja: 低圧の契約電力の端数処理, en: Low-voltage contract power as rounded}
    takes: {power: kW}
    cases:
      - when: power <= 0.5 kW
        reading: half_kw_before_rounding
        value: 0.5 kW
        other: max(0.5 kW, whole_kw(power))
      - value: whole_kw(power)

  high_voltage_contract_kw:
    clause: 6(3)ロ
    label: {ja: 高圧の契約電力の端数処理, en: High-voltage contract power as rounded}
    takes: {power: kW}
    cases:
      - when: power < 0.5 kW
        reading: half_kw_before_rounding
        value: 1 kW
      - value: whole_kw(power)

  whole_kwh:
    clause: 6(4)
    label: {ja: 1キロワット時単位の四捨五入, en: Rounded to 1 kWh}
    takes: {quantity: kWh}
    value: round(quantity, 1 kWh)

  whole_percent:
    clause: 6(5)
    label: {ja: 1パーセント単位の四捨五入, en: Rounded to 1%}
    takes: {share: "%"}
    value: round(share, 1%)

  whole_yen:
    clause: 6(6)
    label: {ja: 端数処理, en: Rounding}
    takes: {amount: 円}
    value: round_down(amount, 1円)

readings:
  half_kw_before_rounding:
    clause: 6(3)
    used: {ja: 0.5 kW との比較は四捨五入する前の値で行う, en: The 0.5 kW tests look at the figure before it is rounded}
    why:
      ja: 先に四捨五入すると、ちょうど 0.5 kW の値が 6(3)イに当たることがなくなる
      en: If it were rounded first, exactly 0.5 kW could never meet the test of 6(3)イ
    other:
      ja: 四捨五入してから比べる（ちょうど 0.5 kW は 1 kW となる）
      en: The figure is rounded and then tested, so exactly 0.5 kW becomes 1 kW

no_calculation:
  - clause: 7
    ja: その他。定めのない事項は協議による
    en: Other matters. What the terms omit is left to agreement
