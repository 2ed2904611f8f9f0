article: {clause: 19(2), ja: 発電契約者に係る料金, en: The generator's charges}

results:
  - generation_settlement

rules:
  generation_imbalance_charge:
    clause: 19(2)
    label: {ja: 発電量調整受電計画差対応電力料金等, en: Generation imbalance charges}
    value: generation_shortfall_charge + generation_dispatch_charge - generation_surplus_payment

  generation_settlement:
    clause: 19(2)
    label: {ja: 発電契約者に係る料金, en: Generation settlement}
    about:
      ja: 特例発電バランシンググループがあれば、附則5(5)ロと(6)イの料金を含む。
      en: Includes what Supplementary Provision 5(5)ロ and (6)イ add for feed-in groups.
    value: generation_imbalance_charge + imbalance_risk_fee + forecast_error_fee - imbalance_risk_payment
