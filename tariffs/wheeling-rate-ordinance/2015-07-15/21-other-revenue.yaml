article: {clause: 21, ja: 追加項目の整理, en: Other revenue}

facts:
  other_revenue_keys:
    clause: 21(3)
    label: {ja: 追加項目について届け出た基準, en: Filed key for other revenue}
    headers: [追加項目の届出基準]
    about:
      ja: 第1項と第2項に代わる。行のない組には配分しない。
      en: It replaces 21(1) and (2). A pair that is not listed gets nothing.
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
      weight:
        label: {ja: 比重, en: Weight}
        headers: [比率, 構成比, ウェイト]
        type: number
        min: 0

rules:
  other_revenue:
    clause: 21(1)
    label: {ja: 追加項目, en: Other revenue}
    value: late_payment_revenue + sundry_revenue + deposit_interest

  items_to_18:
    clause: 21(1)一
    label: {ja: 第21条の割合の分母, en: Divisor of Article 21}
    reading: divisors_are_the_listed_items
    value: >-
      basic_operating_cost + allowed_return + purchases - zone_sales + development_tax + net_spent_fuel
      - sum(network_revenues.network_revenue) - generator_line_revenue + transfer_loss_cost
    other: sum(types.type_cost_to_18)

  type_other_revenue:
    clause: 21(1)
    label: {ja: 区分ごとの追加項目, en: Other revenue of the type}
    each: types
    checks:
      - when: other_revenue != 0円 and items_to_18 == 0円
        refuse: costs
        because:
          ja: 追加項目は原価の比で配分しますが、その合計が 0 です
          en: Other revenue follows the costs, which add up to zero
    value: allocate(other_revenue, type_cost_to_18, items_to_18)

  other_revenue_table:
    clause: 21(2)
    label: {ja: 追加項目の配分の割合, en: The ratio for other revenue}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条から第18条までの額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, after Articles 13 to 18.
    like: general_sales_table
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | variable
      customer  | customer

  other_revenue_weight:
    clause: 21(3)
    label: {ja: 届け出た比重, en: The filed weight}
    each: class_types
    value: sum(other_revenue_keys.weight where same voltage and same cost_type)

  other_revenue_weights:
    clause: 21(3)
    label: {ja: 届け出た比重の合計, en: Sum of the filed weights}
    checks:
      - when: all(weight == 0 for other_revenue_keys)
        refuse: other_revenue_keys
        because: {ja: 比重の合計が 0 です, en: The weights add up to zero}
    value: sum(other_revenue_keys.weight)

  other_revenue_part:
    clause: 21(2)
    label: {ja: 追加項目の区分ごとの配分額, en: The class's other revenue of the type}
    each: class_types
    cases:
      - when: count(other_revenue_keys) > 0
        clause: 21(3)
        value: allocate(other_revenue, other_revenue_weight, other_revenue_weights)
      - value: >-
          allocate(types[cost_type].type_other_revenue,
          like_cost_to_18(voltage, other_revenue_table[cost_type].follows))

  class_other_revenue:
    clause: 21
    label: {ja: 追加項目の配分額, en: The class's other revenue}
    each: classes
    value: sum(class_types.other_revenue_part where same voltage)

readings:
  divisors_are_the_listed_items:
    clause: 21(1)
    used:
      ja: 第21条と第22条の分母は、列挙された項目の合計（収益は差し引く）とする
      en: The divisors of Articles 21 and 22 are the listed items, with revenues subtracted
    why:
      ja: 条文のとおり。託送収益の全額を含むので、電源線の収益があると三つの割合の和は 1 を超える
      en: So the text says. They hold all wheeling revenue, so with revenue from generators' lines the three ratios add up to more than 1
    other: {ja: 固定費・可変費・需要家費の合計を分母とする, en: The divisor is the sum of the three types}

results:
  - class_other_revenue
