article: {clause: 19(3), ja: 需要抑制契約者に係る料金, en: The demand-response aggregator's charges}

results:
  - dr_settlement

rules:
  dr_settlement:
    clause: 19(3)
    label: {ja: 需要抑制契約者に係る料金, en: Demand-response settlement}
    value: dr_shortfall_charge - dr_surplus_payment
