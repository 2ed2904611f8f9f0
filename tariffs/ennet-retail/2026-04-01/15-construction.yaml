article: {clause: "15", ja: 工事費等の負担, en: Construction costs}

results: [construction_settlement]

facts:
  construction_cost:
    clause: 15(6)
    label: {ja: 工事費等の実費, en: Actual cost of the works}
    unit: 円
    min: 0円

  construction_prepayment:
    clause: 15(6)
    label: {ja: 申し受けた工事費等, en: Paid in advance}
    unit: 円
    min: 0円

rules:
  construction_settlement:
    clause: 15(6)
    label: {ja: 工事費等の精算額, en: Settlement of construction costs}
    about: {ja: 返金のときは負の値。, en: Negative for a refund.}
    unit: 円
    value: construction_cost - construction_prepayment

no_calculation:
  - clause: "15"
    ja: (1) から (5) は、送配電事業者が求める費用をそのまま負担する定めである
    en: (1) to (5) pass on whatever the network operator charges
