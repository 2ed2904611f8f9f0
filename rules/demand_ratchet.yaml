# Contract power by demand (実量制): the highest demand of this month and the eleven before, from a history with a row for each month.

facts:
  billing_month:
    label: {ja: 請求該当月, en: Billing month}
    type: month

  max_demand:
    label: {ja: 最大需要電力, en: Maximum demand}
    unit: kW

  demand_history:
    label: {ja: 前11か月の最大需要電力, en: Maximum demand of earlier months}
    key: month
    columns:
      month:
        label: {ja: 請求該当月, en: Billing month}
        headers: [月, 年月, 対象月, 対象年月, 請求月, 請求年月, 月分]
        type: month
      max_demand:
        label: {ja: 最大需要電力, en: Maximum demand}
        headers: [最大電力, 最大デマンド, デマンド, デマンド値]
        unit: kW
        min: 0 kW

  first_supply_month:
    label: {ja: 供給開始の月, en: First billing month of the supply}
    headers: [供給開始月]
    type: month
    max: billing_month
    because: {ja: 請求該当月より後になっています, en: It is later than the billing month}

  equipment_reduction_month:
    label: {ja: 受電設備を減少した月, en: Billing month in which equipment was reduced}
    type: month

  reduced_contract_power:
    label: {ja: 設備の減少にともなう協議値, en: Contract power agreed on the reduction}
    unit: kW
    min: 0 kW

rules:
  whole_kw:
    label: {ja: 1 kW 未満を四捨五入, en: To the nearest kW}
    takes: {power: kW}
    value: round(power, 1 kW)

  earlier_months:
    label: {ja: 前11か月, en: The eleven months before}
    value: billing_month - 11 months until billing_month

  supplied_months:
    label: {ja: そのうち供給開始以降の月, en: Those since supply began}
    value: m for m in earlier_months where not given(first_supply_month) or m >= first_supply_month

  is_after_reduction:
    label: {ja: 設備の減少から12か月以内, en: Within twelve months of a reduction}
    checks:
      - when: given(reduced_contract_power) and not given(equipment_reduction_month)
        refuse: equipment_reduction_month
        because: {ja: 協議値には設備を減少した月が必要です, en: An agreed reduction needs the month in which it was made}
    value: >-
      given(equipment_reduction_month)
      and equipment_reduction_month <= billing_month < equipment_reduction_month + 12 months

  counted_months:
    label: {ja: 契約電力の算定に使う月, en: Earlier months that count}
    rows:
      month: m for m in supplied_months where not is_after_reduction or m >= equipment_reduction_month

  earlier_demand:
    label: {ja: 前月までの最大需要電力, en: Highest demand of those months}
    value: whole_kw(max(demand_history[month].max_demand for counted_months) otherwise 0 kW)

  demand_based_power:
    label: {ja: 実量制の契約電力, en: Demand-based contract power}
    unit: kW
    cases:
      - when: is_after_reduction
        value: max(whole_kw(reduced_contract_power), whole_kw(max_demand), earlier_demand)
      - value: max(whole_kw(max_demand), earlier_demand)

  remembered_demand:
    label: {ja: 翌月以降の実量制に用いる最大需要電力, en: Demand that later months look back on}
    value: max_demand

months:
  carries:
    demand_history:
      month: billing_month
      max_demand: remembered_demand
