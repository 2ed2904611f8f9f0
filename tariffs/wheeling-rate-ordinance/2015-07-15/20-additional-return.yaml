article: {clause: 20, ja: 追加事業報酬の整理, en: The additional return by class}

rules:
  network_return:
    clause: 20(1)
    label: {ja: 需要家費・一般販売費以外の電気事業報酬, en: Return in the network services}
    value: sum(service_items[service, capital_return].service_item_cost for network_services)

  whole_return:
    clause: 20(1)
    label: {ja: 割合の分母となる電気事業報酬, en: The return that the shares are taken of}
    checks:
      - when: allowed_return == 0円
        refuse: assets
        because:
          ja: 追加事業報酬は電気事業報酬の比で配分しますが、電気事業報酬が 0 です
          en: The additional return follows the allowed return, which is zero
    value: allowed_return

  network_additional_return:
    clause: 20(1)
    label: {ja: 送配電設備分の追加事業報酬, en: Additional return on the network}
    value: allocate(additional_return, network_return, whole_return)

  type_return:
    clause: 20(2)
    label: {ja: 固定費または可変費の電気事業報酬, en: Return of the type}
    each: types
    value: sum(typed_items.typed_cost where same cost_type and item == capital_return)

  type_additional_return:
    clause: 20(2)
    label: {ja: 固定費または可変費の追加事業報酬, en: Additional return of the type}
    each: types
    value: allocate(network_additional_return, type_return, network_return)

  network_return_table:
    clause: 20(3)
    label: {ja: 送配電設備分の配分の割合, en: The ratio for the additional return on the network}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条の額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, as Article 13 leaves it.
    like: general_sales_table
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | fixed

  network_return_share:
    clause: 20(3)
    label: {ja: 送配電設備分の需要種別の割合, en: The class's share of the additional return on the network}
    each: class_types
    unit: "%"
    cases:
      - when: cost_type == variable
        reading: variable_return_follows_fixed
        value: like_own_cost(voltage, network_return_table[cost_type].follows)
        other: like_own_cost(voltage, cost_type)
      - value: like_own_cost(voltage, network_return_table[cost_type].follows)

  network_return_part:
    clause: 20(3)
    label: {ja: 送配電設備分の配分額, en: The class's additional return on the network}
    each: class_types
    value: allocate(types[cost_type].type_additional_return, network_return_share)

  customer_additional_return:
    clause: 20(4)
    label: {ja: 需要家費分の追加事業報酬, en: Additional return on customer service}
    value: allocate(additional_return, service_items[customer, capital_return].service_item_cost, whole_return)

  customer_return_part:
    clause: 20(5)
    label: {ja: 需要家費分の配分額, en: The class's additional return on customer service}
    each: class_types
    applies: cost_type == customer
    value: allocate(customer_additional_return, classes[voltage].added_customer_share)

  sales_additional_return:
    clause: 20(6)
    label: {ja: 一般販売費分の追加事業報酬, en: Additional return on general sales}
    value: allocate(additional_return, service_items[general_sales, capital_return].service_item_cost, whole_return)

  type_sales_return:
    clause: 20(7)
    label: {ja: 一般販売費分の区分ごとの額, en: "Additional return on general sales, of the type"}
    each: types
    value: allocate(sales_additional_return, type_own_cost, all_own_cost)

  sales_return_table:
    clause: 20(8)
    label: {ja: 一般販売費分の配分の割合, en: The ratio for the additional return on general sales}
    about:
      ja: 表は e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。各区分を、「比をとる区分」の第13条の額の需要種別比で配分する。
      en: The table is from the e-Gov text of the ordinance (law id 427M60000400057). Each type goes by the classes' shares of the type that it follows, as Article 13 leaves it.
    like: general_sales_table
    table: |
      cost_type | follows
      fixed     | fixed
      variable  | variable
      customer  | customer

  sales_return_part:
    clause: 20(8)
    label: {ja: 一般販売費分の配分額, en: The class's additional return on general sales}
    each: class_types
    value: allocate(types[cost_type].type_sales_return, like_own_cost(voltage, sales_return_table[cost_type].follows))

  additional_return_part:
    clause: 20
    label: {ja: 追加事業報酬の区分ごとの配分額, en: The class's additional return of the type}
    each: class_types
    value: network_return_part + customer_return_part + sales_return_part

  class_additional_return:
    clause: 20
    label: {ja: 追加事業報酬の配分額, en: The class's additional return}
    each: classes
    value: sum(class_types.additional_return_part where same voltage)

readings:
  variable_return_follows_fixed:
    clause: 20(3)
    used:
      ja: 追加事業報酬の可変費分も、固有固定費の比で配分する
      en: The variable part of the additional return follows the classes' fixed cost
    why:
      ja: 表にそう書かれており、2022年の規則でも同じ。誤記の可能性が高い
      en: The table prints it so, and still did in 2022. It is probably a slip
    other: {ja: 第8項と同じく固有可変費の比で配分する, en: "It follows variable cost, as in 20(8)"}

results:
  - class_additional_return
