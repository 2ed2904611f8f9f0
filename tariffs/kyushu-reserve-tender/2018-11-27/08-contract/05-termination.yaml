article: {clause: 8(5), ja: 契約解除, en: Termination}

facts:
  demand_date:
    clause: 8(5)イ
    label: {ja: 催告の日, en: Date of the demand to perform}
    type: date

rules:
  days_to_perform:
    clause: 8(5)ロ
    label: {ja: 催告後の猶予, en: Time allowed after a demand}
    value: 7 days

  earliest_termination_date:
    clause: 8(5)ロ
    label: {ja: 解除できる最初の日, en: First day on which the contract may be ended}
    about:
      ja: 催告の日は数えず、猶予の日数がすべて過ぎた翌日。
      en: The day of the demand is not counted, and all the days allowed must pass.
    value: demand_date + days_to_perform + 1 day

results: [earliest_termination_date]

no_calculation:
  - {clause: 8(5)イ, ja: 催告の手続, en: How performance is demanded}
  - {clause: 8(5)ハ, ja: 催告なしに解除できる事由, en: Grounds for ending the contract at once}
