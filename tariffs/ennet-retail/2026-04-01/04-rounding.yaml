article: {clause: "4", ja: 単位及び端数処理, en: Units and rounding}

rules:
  whole_kw:
    clause: 4(1)
    label: {ja: 1 kW 未満を四捨五入, en: To the nearest kW}
    takes: {power: kW}
    value: round(power, 1 kW)

  least_contract_power:
    clause: 4(1)ただし書
    label: {ja: 実量制の契約電力の下限, en: Least demand-based contract power}
    value: 1 kW

  whole_kwh:
    clause: 4(2)
    label: {ja: 1 kWh 未満を四捨五入, en: To the nearest kWh}
    takes: {quantity: kWh}
    value: round(quantity, 1 kWh)

  measured_power_factor:
    clause: 4(3)
    label: {ja: 端数処理後の力率, en: Power factor to the nearest point}
    unit: "%"
    value: round(power_factor, 1%)

  whole_yen:
    clause: 4(4)
    label: {ja: 1円未満を切捨て, en: Cut to the yen}
    takes: {amount: 円}
    value: round_down(amount, 1円)

  to_sen:
    clause: 4(4)ただし書
    label: {ja: 1銭未満を四捨五入, en: To the nearest sen}
    takes: {amount: 円}
    reading: charges_to_the_sen
    value: round(amount, 1銭)
    other: round_down(amount, 1円)

readings:
  charges_to_the_sen:
    clause: 4(4)
    used: {ja: 各料金は銭まで求め、合計だけを円に切り捨てる, en: Each charge is kept to the sen and only the total is cut to the yen}
    why:
      ja: 各料金は途中の計算にあたる。係数をすべて掛けてから一度丸め、日割は別の算式なのでその後にも丸める
      en: A charge is a step on the way. It is rounded once all its factors are in, and again after proration, a formula of its own
    other: {ja: 料金ごとに円に切り捨てる, en: Each charge is cut to the yen}

  negative_halves:
    clause: "4"
    used: {ja: 負の値は絶対値で四捨五入する, en: A negative price is rounded by its size}
    why: {ja: 実務では −0.015 を −0.02 とする, en: In the trade −0.015 becomes −0.02}
    other: {ja: ちょうど半分は大きい方に寄せる, en: An exact half goes upward}

  monthly_energy_rounding:
    clause: 4(2)
    used: {ja: 電力量は単価の区分ごとの月間値で四捨五入する, en: Energy is rounded for the month in each band that has a rate}
    why:
      ja: 30分値は計量のままとし、丸めた値を足して合計とすれば、請求書の内訳と合計が一致する
      en: Half-hours stay as metered and the total adds the rounded figures, so the invoice adds up
    other: {ja: 合計は計量値の総和を四捨五入して求める, en: The total is the metered sum rounded}
