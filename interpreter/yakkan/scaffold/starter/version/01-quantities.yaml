#en One file for each article. Facts are what a case gives.
#ja 1つの条を1つのファイルに書きます。facts は、ケースで与える値（事実）です。
article: {clause: 1, ja: 料金算定の基礎, en: What a bill rests on}

facts:
  period:
    clause: 1(1)
    label: {ja: 料金の算定期間, en: Billing period}
    type: period

  contract_power:
    clause: 1(2)
    label: {ja: 契約電力, en: Contract power}
    unit: kW
    require: contract_power > 0 kW
    because: {ja: 契約電力は 0 より大きい値です, en: Contract power is above zero}

  energy:
    clause: 1(3)
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh
    require: energy >= 0 kWh
    because: {ja: 使用電力量は負の値になりません, en: Energy is never negative}
