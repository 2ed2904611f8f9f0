article: {clause: 18, ja: 一般販売費の整理, en: General sales cost}

rules:
  type_general_sales:
    clause: 18(1)
    label: {ja: 区分ごとの一般販売費, en: General sales cost of the type}
    each: types
    value: allocate(final_services[general_sales].service_cost, type_own_cost, all_own_cost)

  general_sales_table:
    clause: 18(2)
    label: {ja: 一般販売費の配分の割合, en: The ratio for general sales cost}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条の額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, as Article 13 leaves it.
    key: cost_type
    columns:
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}
        type: cost_types
      follows:
        label: {ja: 比をとる区分, en: Type followed}
        type: cost_types
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | variable
      customer  | customer

  general_sales_part:
    clause: 18(2)
    label: {ja: 一般販売費の区分ごとの配分額, en: The class's general sales cost of the type}
    each: class_types
    value: allocate(types[cost_type].type_general_sales, like_own_cost(voltage, general_sales_table[cost_type].follows))

  class_general_sales:
    clause: 18(2)
    label: {ja: 一般販売費の配分額, en: The class's general sales cost}
    each: classes
    value: sum(class_types.general_sales_part where same voltage)

  variable_additions:
    clause: 23
    label: {ja: 第14条・第15条・第17条の追加可変費, en: "Variable cost added by Articles 14, 15 and 17"}
    each: class_types
    applies: cost_type == variable
    value: classes[voltage].class_development_tax + classes[voltage].class_spent_fuel + classes[voltage].class_transfer_loss

  added_to_18:
    clause: 23
    label: {ja: 第14条から第18条までの追加費, en: Cost added by Articles 14 to 18}
    each: class_types
    value: variable_additions - network_revenue_part + general_sales_part

  cost_to_18:
    clause: 19(2)
    label: {ja: 第13条から第18条までの額, en: Cost after Articles 13 to 18}
    each: class_types
    value: own_cost + added_to_18

  type_cost_to_18:
    clause: 21(1)
    label: {ja: 第13条から第18条までの区分ごとの合計, en: Cost of the type after Articles 13 to 18}
    each: types
    value: sum(class_types.cost_to_18 where same cost_type)

  like_cost_to_18:
    clause: 19(2)
    label: {ja: 第13条から第18条までの額の需要種別比, en: The class's share of a type after Articles 13 to 18}
    takes: {class: voltages, followed: cost_types}
    unit: "%"
    checks:
      - when: types[followed].type_cost_to_18 == 0円
        refuse: costs
        because:
          ja: "第13条から第18条までの{followed}の比で配分する額がありますが、その合計が 0 です"
          en: "An amount follows the cost of Articles 13 to 18, which is zero for this type: {followed}"
    value: class_types[class, followed].cost_to_18 / types[followed].type_cost_to_18

results:
  - class_general_sales
