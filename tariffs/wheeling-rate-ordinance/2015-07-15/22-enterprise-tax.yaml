article: {clause: 22, ja: 事業税・電力費振替勘定の整理, en: Enterprise tax and own use}

rules:
  net_enterprise_tax:
    clause: 22(1)
    label: {ja: 事業税と電力費振替勘定（貸方）, en: "Enterprise tax, net of own use"}
    value: enterprise_tax - own_use_credit

  added_to_21:
    clause: 23
    label: {ja: 第14条から第21条までの追加費, en: Cost added by Articles 14 to 21}
    each: class_types
    value: added_to_18 - connection_revenue_part + additional_return_part - other_revenue_part

  cost_to_21:
    clause: 22(2)
    label: {ja: 第13条から第21条までの額, en: Cost after Articles 13 to 21}
    each: class_types
    value: own_cost + added_to_21

  type_cost_to_21:
    clause: 22(1)
    label: {ja: 第13条から第21条までの区分ごとの合計, en: Cost of the type after Articles 13 to 21}
    each: types
    value: sum(class_types.cost_to_21 where same cost_type)

  items_to_21:
    clause: 22(1)一
    label: {ja: 第22条の割合の分母, en: Divisor of Article 22}
    reading: divisors_are_the_listed_items
    value: items_to_18 - connection_study_revenue - change_levy_revenue - other_revenue + additional_return
    other: sum(types.type_cost_to_21)

  type_enterprise_tax:
    clause: 22(1)
    label: {ja: 区分ごとの事業税等, en: Enterprise tax of the type}
    each: types
    checks:
      - when: net_enterprise_tax != 0円 and items_to_21 == 0円
        refuse: costs
        because:
          ja: 事業税等は原価の比で配分しますが、その合計が 0 です
          en: Enterprise tax follows the costs, which add up to zero
    value: allocate(net_enterprise_tax, type_cost_to_21, items_to_21)

  enterprise_tax_table:
    clause: 22(2)
    label: {ja: 事業税等の配分の割合, en: The ratio for enterprise tax}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条から第21条までの額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, after Articles 13 to 21.
    like: general_sales_table
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | variable
      customer  | customer

  like_cost_to_21:
    clause: 22(2)
    label: {ja: 第13条から第21条までの額の需要種別比, en: The class's share of a type after Articles 13 to 21}
    takes: {class: voltages, followed: cost_types}
    unit: "%"
    value: class_types[class, followed].cost_to_21 / types[followed].type_cost_to_21

  enterprise_tax_part:
    clause: 22(2)
    label: {ja: 事業税等の区分ごとの配分額, en: The class's enterprise tax of the type}
    each: class_types
    value: >-
      allocate(types[cost_type].type_enterprise_tax,
      like_cost_to_21(voltage, enterprise_tax_table[cost_type].follows))

  class_enterprise_tax:
    clause: 22
    label: {ja: 事業税等の配分額, en: "The class's enterprise tax, net of own use"}
    each: classes
    value: sum(class_types.enterprise_tax_part where same voltage)

results:
  - class_enterprise_tax
