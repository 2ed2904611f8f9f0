article: {clause: 24, ja: 総固定費・総可変費・総需要家費, en: "Total fixed, variable and customer cost"}

facts:
  stated_class_costs:
    clause: 24
    label: {ja: 申請書の需要種別ごとの額, en: Class costs as stated}
    headers: [申請額]
    about:
      ja: 行のある組は、計算せずにその額を使う。
      en: A pair that is listed takes this amount in place of the calculated one.
    default: []
    routine: true
    key: [voltage, cost_type]
    columns:
      voltage:
        label: {ja: 需要種別, en: Class}
        headers: [電圧, 電圧区分, 供給電圧]
        type: voltages
      cost_type:
        label: {ja: 区分, en: Cost type}
        headers: [費用区分]
        type: cost_types
      amount:
        label: {ja: 申請書の額, en: Cost as stated}
        headers: [金額, 申請額]
        unit: 円

rules:
  stated_class_cost:
    clause: 24
    label: {ja: 申請書の額, en: Cost as stated}
    each: stated_class_costs
    itemised: true
    note: {ja: 申請書の額, en: as stated}
    value: amount

  class_type_cost:
    clause: 24
    label: {ja: 総固定費・総可変費・総需要家費, en: Class cost by type}
    each: class_types
    value: stated_class_costs[voltage, cost_type].stated_class_cost otherwise own_cost + added_cost

results:
  - class_type_cost
