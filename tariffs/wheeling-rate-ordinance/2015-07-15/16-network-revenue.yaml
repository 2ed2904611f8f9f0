article: {clause: 16, ja: 託送収益等の整理, en: Network revenues}

rules:
  type_network_revenue:
    clause: 16(2)
    label: {ja: 区分ごとの託送収益ほか, en: Network revenue of the type}
    each: types
    cases:
      - when: cost_type == fixed and has_unallocated_revenue
        reading: some_revenue_reaches_no_class
        value: sum(network_revenues.network_revenue where same cost_type)
        other: sum(network_revenues.network_revenue where same cost_type) + generator_line_revenue + mainland_supply_revenue
      - value: sum(network_revenues.network_revenue where same cost_type)

  network_revenue_table:
    clause: 16(3)
    label: {ja: 託送収益ほかの配分の割合, en: The ratio for network revenues}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057).
    like: own_cost_table
    key: cost_type
    table: |
      cost_type | basis
      fixed     | three_class
      variable  | three_class_energy
      customer  | contract_count

  network_revenue_part:
    clause: 16(3)
    label: {ja: 託送収益ほかの区分ごとの配分額, en: The class's network revenue of the type}
    each: class_types
    value: >-
      allocate(types[cost_type].type_network_revenue, demand_share(voltage, network_revenue_table[cost_type].basis))

  class_network_revenue:
    clause: 16(3)
    label: {ja: 託送収益ほかの配分額, en: The class's network revenue}
    each: classes
    value: sum(class_types.network_revenue_part where same voltage)

results:
  - class_network_revenue
