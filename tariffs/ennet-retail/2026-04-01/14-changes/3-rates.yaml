article: {clause: 14(3), ja: 税率と料金単価の変更, en: Changes of tax and of rates}

results: [restated_rate, rate_agreement_deadline]

facts:
  quoted_rate:
    clause: 14(3)
    label: {ja: 改定前の税込単価, en: Rate with the old tax}
    about: {ja: 1 kW または 1 kWh あたりの円。, en: In yen for a kW or a kWh.}
    unit: number
    min: 0

  quoted_tax_rate:
    clause: 14(3)
    label: {ja: 改定前の税率, en: Tax rate that it includes}
    unit: "%"
    min: 1%
    max: 100%
    or_zero: true
    usual: {max: 20%}

  new_rate_date:
    clause: 14(4)イ
    label: {ja: 新料金単価適用開始予定日, en: Day on which new rates are to start}
    type: date

rules:
  exact_restated_rate:
    clause: 14(3)
    label: {ja: 改定後の税込単価（端数処理前）, en: Rate with the new tax before rounding}
    value: quoted_rate / (1 + quoted_tax_rate) * (1 + consumption_tax_rate)

  restated_rate:
    clause: 14(3)
    label: {ja: 改定後の税込単価, en: Rate with the new tax}
    about: {ja: 銭の単位は 4(4) による。, en: The sen comes from 4(4).}
    unit: number
    reading: restated_rate_rounding
    value: round(exact_restated_rate, 0.01)
    other: exact_restated_rate

  rate_agreement_deadline:
    clause: 14(4)ロ
    label: {ja: 新料金単価の合意期限, en: Last day to agree new rates}
    reading: counting_days
    value: new_rate_date - 15 days

readings:
  restated_rate_rounding:
    clause: 14(3)
    used: {ja: 改定後の単価は銭に四捨五入する, en: A restated rate is rounded to the sen}
    why: {ja: 単価は合計金額ではなく、4(4) の途中の計算にあたる, en: A rate is no total but a step on the way under 4(4)}
    other: {ja: 丸めずに使う, en: It is left unrounded}

no_calculation:
  - clause: 14(4)
    ja: ロ の期限のほかは、単価を改める手続である
    en: Apart from the deadline in ロ, the procedure for new rates
