article: {clause: 13, ja: 需要家費等の整理, en: The classes' own costs}

rules:
  own_cost_table:
    clause: 13(2)
    label: {ja: 区分ごとの配分の割合, en: The ratio for each service}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057).
    key: [service, cost_type]
    columns:
      service:
        label: {ja: 区分, en: Service}
        type: services
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}
        type: cost_types
      basis:
        label: {ja: 配分の割合, en: Ratio}
        type: demand_bases
    table: |
      service                                                           | cost_type | basis
      [island, ancillary, transmission, receiving_substation, dispatch] | fixed     | three_class
      [distribution_substation, high_distribution]                      | fixed     | two_class
      low_distribution                                                  | fixed     | low_only
      [island, ancillary, transmission, receiving_substation, dispatch] | variable  | three_class_energy
      [distribution_substation, high_distribution]                      | variable  | two_class_energy
      low_distribution                                                  | variable  | low_only
      customer                                                          | customer  | contract_count

  own_parts:
    clause: 13(1)
    label: {ja: 需要種別・区分・固定可変の別, en: Classes by service and cost type}
    rows:
      voltage: voltages
      cost_type: cost_types
      service: s for s in services where given(own_cost_table[s, cost_type])
    columns:
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}
      service:
        label: {ja: 区分, en: Service}

  cost_for_classes:
    clause: 13(1)
    label: {ja: 需要種別に配分する額, en: Cost to be shared between the classes}
    each: own_parts
    by: cost_type
    cases:
      fixed: final_services[service].fixed_cost
      variable: final_services[service].variable_cost
      customer: final_services[service].service_cost

  own_share:
    clause: 13(2)
    label: {ja: 需要種別の割合, en: The class's share}
    each: own_parts
    unit: "%"
    cases:
      - when: cost_type == customer and count(filed_customer_weights) > 0
        clause: 12(2)
        value: classes[voltage].filed_customer_share
      - value: demand_share(voltage, own_cost_table[service, cost_type].basis)

  own_part:
    clause: 13(2)
    label: {ja: 区分ごとの固有費, en: The class's part of a service}
    each: own_parts
    value: allocate(cost_for_classes, own_share)

  class_types:
    clause: 13(2)
    label: {ja: 需要種別と固定費・可変費・需要家費, en: Classes by cost type}
    rows:
      voltage: voltages
      cost_type: cost_types
    columns:
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}

  own_cost:
    clause: 13(2)
    label: {ja: 固有費, en: Own cost}
    each: class_types
    value: sum(own_parts.own_part where same voltage and same cost_type)

  types:
    clause: 13(2)
    label: {ja: 固定費・可変費・需要家費, en: The three cost types}
    rows:
      cost_type: cost_types
    columns:
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}

  type_own_cost:
    clause: 13(2)
    label: {ja: 固定・可変等の別の固有費, en: Own cost of the type}
    each: types
    value: sum(class_types.own_cost where same cost_type)

  all_own_cost:
    clause: 13(2)
    label: {ja: 固有費の総額, en: All own cost}
    checks:
      - when: sum(types.type_own_cost) == 0円
        refuse: costs
        because:
          ja: 一般販売費は固有費の比で配分しますが、固有費の合計が 0 です
          en: General sales cost follows the classes' own costs, which add up to zero
    value: sum(types.type_own_cost)

  like_own_cost:
    clause: 13(2)
    label: {ja: 固有費の需要種別比, en: The class's share of a type's own cost}
    takes: {class: voltages, followed: cost_types}
    unit: "%"
    checks:
      - when: types[followed].type_own_cost == 0円
        refuse: costs
        because:
          ja: "第13条の{followed}の比で配分する額がありますが、その合計が 0 です"
          en: "An amount follows the cost of Article 13, which is zero for this type: {followed}"
    value: class_types[class, followed].own_cost / types[followed].type_own_cost

results:
  - own_cost
