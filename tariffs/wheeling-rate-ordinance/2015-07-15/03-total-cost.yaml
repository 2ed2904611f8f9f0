article: {clause: 3, ja: 原価等の算定, en: Total cost}

facts:
  cost_period:
    clause: 3(1)
    label: {ja: 原価算定期間, en: Cost period}
    type: period
    require: >-
      (first(cost_period) in [4月1日] and last(cost_period) in [3月31日]) or (first(cost_period) in [10月1日]
      and last(cost_period) in [9月30日])
    because:
      ja: 原価算定期間は4月1日か10月1日に始まる整数年です
      en: The cost period is whole years from 1 April or 1 October
    usual:
      max: 1,827 days

rules:
  cost_period_years:
    clause: 3(1)
    label: {ja: 原価算定期間の年数, en: Years in the cost period}
    type: number
    value: year(last(cost_period)) - year(first(cost_period))

  total_cost:
    clause: 3(2)
    label: {ja: 原価等, en: Total cost}
    value: operating_cost + allowed_return + additional_return - deducted_revenue

results:
  - total_cost
  - cost_period_years
