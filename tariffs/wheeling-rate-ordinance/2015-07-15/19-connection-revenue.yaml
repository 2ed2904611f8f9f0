article: {clause: 19, ja: 接続検討料収益・変更賦課金収益の整理, en: Connection study fees and change levies}

rules:
  type_connection_revenue:
    clause: 19(1)
    label: {ja: 区分ごとの接続検討料・変更賦課金, en: Fees and levies of the type}
    each: types
    by: cost_type
    cases:
      fixed: connection_study_revenue
      variable: change_levy_revenue
      customer: 0円

  connection_revenue_table:
    clause: 19(2)
    label: {ja: 接続検討料・変更賦課金の配分の割合, en: The ratio for fees and levies}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条から第18条までの額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, after Articles 13 to 18.
    like: general_sales_table
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | variable

  connection_revenue_part:
    clause: 19(2)
    label: {ja: 接続検討料・変更賦課金の区分ごとの配分額, en: The class's fees and levies of the type}
    each: class_types
    value: >-
      allocate(types[cost_type].type_connection_revenue,
      like_cost_to_18(voltage, connection_revenue_table[cost_type].follows))

  class_connection_revenue:
    clause: 19(2)
    label: {ja: 接続検討料・変更賦課金の配分額, en: The class's fees and levies}
    each: classes
    value: sum(class_types.connection_revenue_part where same voltage)

results:
  - class_connection_revenue
