article: {clause: 8, ja: 原価等の整理, en: Costs by department}

choices:
  departments:
    hydro: {ja: 水力発電費, en: Hydro}
    thermal: {ja: 火力発電費, en: Thermal}
    renewable: {ja: 新エネルギー等発電費, en: Renewables, words: [新エネ等]}
    transmission: {ja: 送電費, en: Transmission}
    substation: {ja: 変電費, en: Substations}
    distribution: {ja: 配電費, en: Distribution}
    sales: {ja: 販売費, en: Sales}
    general: {ja: 一般管理費等, en: General overhead}

facts:
  drivers:
    clause: 別表第二
    label: {ja: 活動帰属基準・配賦基準, en: Drivers}
    headers: [配賦基準]
    about: {ja: 行のない配分先には配分しない。, en: A target that is not listed gets nothing.}
    default: []
    routine: true
    key: [department, driver, target]
    columns:
      department:
        clause: 8(2)
        label: {ja: 配分元の部門, en: Department whose cost is divided}
        headers: [部門, 配分元]
        type: departments
      driver:
        label: {ja: 基準の名前, en: Name of the driver}
        headers: [基準, 基準名, 配賦基準]
        type: text
      target:
        clause: 8(2)
        label: {ja: 配分先, en: Target}
        headers: [配賦先]
        about:
          ja: 一般管理費等なら部門、それ以外ならその部門の区分。
          en: A department under general, or else one of the department's services.
        choices: [hydro, thermal, renewable, transmission, substation, distribution, sales, island, ancillary,
          receiving_substation, distribution_substation, customer, lines, low_distribution, high_distribution,
          dispatch, general_sales]
        require: (department == general and target in seven_departments.department) or is_service_of(department, target)
        because:
          ja: "{department}を {target} に配分することはできません"
          en: "{department} cannot be divided to {target}"
      weight:
        label: {ja: 比重, en: Weight}
        headers: [比率, 構成比, ウェイト]
        type: number
        min: 0

  filed_drivers:
    clause: 8(3)
    label: {ja: 届け出た基準, en: Drivers filed with the minister}
    headers: [届出基準]
    about:
      ja: その部門のその項目について、別表第二の基準に代わる（第9条第2項も同じ）。
      en: Each replaces Appended Table 2 for one item in one department, here and under Article 9(2).
    default: []
    routine: true
    key: [department, item]
    columns:
      department:
        label: {ja: 配分元の部門, en: Department whose cost is divided}
        headers: [部門, 配分元]
        type: departments
      item:
        label: {ja: 項目, en: Item}
        headers: [費目, 科目]
        type: cost_items
      driver:
        label: {ja: 基準の名前, en: Name of the driver}
        headers: [基準, 基準名, 配賦基準]
        type: text

rules:
  basic_items:
    clause: 8(1)
    label: {ja: 額のある基礎原価等項目, en: Basic items in this filing}
    type: list of cost_items
    value: "[costs.item, capital_return]"

  seven_departments:
    clause: 8(1)
    label: {ja: 七部門, en: The seven departments}
    rows:
      department: d for d in departments where d != general

  generation_departments:
    clause: 8(1)
    label: {ja: 発電部門, en: The generation departments}
    type: list of departments
    value: [hydro, thermal, renewable]

  department_items:
    clause: 8(1)
    label: {ja: 部門と項目, en: Departments by item}
    rows:
      department: seven_departments.department
      item: basic_items

  direct_cost:
    clause: 8(1)
    label: {ja: 部門に直接整理した額, en: Charged to the department}
    each: department_items
    cases:
      - when: item == capital_return
        clause: 8(2)ただし書
        value: sum(assets.asset_return where same department)
      - value: sum(costs.cost_amount where same department and same item)

  always_overhead:
    clause: 8(1)八
    label: {ja: どの部門にあっても一般管理費等である項目, en: Items that are overhead wherever they are charged}
    type: list of cost_items
    value: [development, development_amortisation, share_issue, share_issue_amortisation, bond_issue,
      bond_issue_amortisation, income_tax, capital_return]

  is_overhead:
    clause: 8(1)八
    label: {ja: 一般管理費等である, en: Is overhead}
    about:
      ja: 一般管理費のほか、開発費、株式交付費、社債発行費とそれらの償却、法人税等。
      en: General administration, and also development, share and bond issue, their amortisation, and income tax.
    each: costs
    value: overhead or item in always_overhead

  general_items:
    clause: 8(1)八
    label: {ja: 一般管理費等の項目, en: Items of general overhead}
    rows:
      item: basic_items

  general_return:
    clause: 8(1)八
    label: {ja: 配分前の電気事業報酬, en: Return to be shared}
    value: sum(assets.asset_return where department == general) + working_capital_return

  general_cost:
    clause: 8(1)八
    label: {ja: 配分前の一般管理費等, en: Overhead to be shared}
    each: general_items
    cases:
      - when: item == capital_return
        value: general_return
      - value: sum(costs.cost_amount where department == general and same item)

  general_driver:
    clause: 8(2)
    label: {ja: 一般管理費等の配分基準, en: Driver of the overhead}
    each: general_items
    type: text
    cases:
      - when: given(filed_drivers[general, item])
        clause: 8(3)
        value: filed_drivers[general, item].driver
      - when: not given(driver_table[item].general)
        refuse: costs
        because:
          ja: 一般管理費等の{item}には別表第二の基準がありません。部門を書くか、filed_drivers に基準を届け出てください
          en: Appended Table 2 has no driver for {item} in general overhead. Give its department, or a driver in filed_drivers
      - by: item
        cases:
          compensation:
            clause: 別表第二
            reading: compensation_ratio
            value: driver_table[item].general
          capital_return:
            clause: 別表第二
            reading: one_ratio_for_the_return
            value: driver_table[item].general
          otherwise:
            clause: 別表第二
            value: driver_table[item].general

  is_derived_driver:
    clause: 別表第二
    label: {ja: 基準を原価そのものから求める, en: The driver comes from the costs themselves}
    each: general_items
    value: not given(filed_drivers[general, item]) and general_driver in ["same_item", "own_costs", "research_cost"]

  plain_weight:
    clause: 別表第二
    label: {ja: 部門の比重（研究費比を除く）, en: "The department's weight, by any driver but research cost"}
    each: department_items
    cases:
      - when: not general_items[item].is_derived_driver
        value: driver_weight(general, general_items[item].general_driver, department)
      - when: item == compensation
        reading: compensation_ratio
        value: direct_cost / 1円
        other: sum(costs.cost_amount where same department and item == repairs) / 1円
      - when: general_items[item].general_driver == "same_item"
        value: direct_cost / 1円
      - reading: own_costs_before_overhead
        value: sum(costs.cost_amount where same department and not is_overhead) / 1円

  research_weights:
    clause: 別表第二
    label: {ja: 研究費の比重の合計, en: Sum of the weights for research}
    value: sum(department_items.plain_weight where item == research)

  research_whole:
    clause: 別表第二
    label: {ja: 研究費の配分の分母, en: Whole that research is shared over}
    value: >-
      whole_weight(research_weights, general, research, general_items[research].general_driver, general_items[research].is_derived_driver)

  department_research:
    clause: 別表第二
    label: {ja: 配分後の部門の研究費, en: "The department's research cost, after sharing"}
    about:
      ja: 研究費比の元になるので、ほかの項目より先に配分する。
      en: It drives other items, so it is shared ahead of them.
    each: seven_departments
    applies: research in basic_items
    value: >-
      department_items[department, research].direct_cost
      + allocate(general_items[research].general_cost, department_items[department, research].plain_weight, research_whole)

  follows_own_costs:
    clause: 別表第二
    label: {ja: 各部門原価比で配分する, en: Is shared by the departments' costs}
    each: general_items
    value: is_derived_driver and general_driver == "own_costs"

  counts_overhead:
    clause: 別表第二
    label: {ja: 各部門原価比に一般管理費等を含める, en: The departments' cost ratio counts overhead}
    reading: own_costs_before_overhead
    value: false
    other: true

  first_weight:
    clause: 別表第二
    label: {ja: 先に配分する項目の部門の比重, en: The department's weight for an item shared first}
    each: department_items
    cases:
      - when: general_items[item].is_derived_driver and general_items[item].general_driver == "research_cost"
        value: seven_departments[department].department_research / 1円
      - value: plain_weight

  first_weights:
    clause: 別表第二
    label: {ja: 先に配分する項目の比重の合計, en: Sum of the weights of an item shared first}
    each: general_items
    value: sum(department_items.first_weight where same item)

  first_share:
    clause: 別表第二
    label: {ja: 先に配分する一般管理費等, en: Overhead shared first}
    about:
      ja: 各部門原価比を配分後の原価の比と読む場合にだけ使う。その比で配分する項目は比を変えないので、含めない。
      en: Used only if the cost ratio is read as after overhead. Items that follow that ratio cannot change it, so they are left out.
    each: department_items
    applies: general_items[item].general_cost != 0円 and not general_items[item].follows_own_costs
    value: >-
      allocate(general_items[item].general_cost, first_weight,
      whole_weight(general_items[item].first_weights, general, item, general_items[item].general_driver, general_items[item].is_derived_driver))

  cost_after_overhead:
    clause: 別表第二
    label: {ja: ほかの一般管理費等を配分した後の原価, en: Cost after the rest of the overhead}
    each: seven_departments
    value: sum(direct_cost + first_share for department_items where same department)

  department_weight:
    clause: 別表第二
    label: {ja: 部門の比重, en: The department's weight}
    each: department_items
    cases:
      - when: general_items[item].is_derived_driver and general_items[item].general_driver == "research_cost"
        value: seven_departments[department].department_research / 1円
      - when: general_items[item].follows_own_costs and counts_overhead
        value: seven_departments[department].cost_after_overhead / 1円
      - value: plain_weight

  department_weights:
    clause: 別表第二
    label: {ja: 七部門の比重の合計, en: Sum of the departments' weights}
    each: general_items
    value: sum(department_items.department_weight where same item)

  general_whole:
    clause: 別表第二
    label: {ja: 一般管理費等の配分の分母, en: Whole that the overhead is shared over}
    each: general_items
    value: whole_weight(department_weights, general, item, general_driver, is_derived_driver)

  overhead_share:
    clause: 8(2)
    label: {ja: 一般管理費等の配分額, en: Share of general overhead}
    each: department_items
    cases:
      - when: given(filed_drivers[general, item])
        clause: 8(3)
        value: allocate(general_items[item].general_cost, department_weight, general_items[item].general_whole)
      - value: allocate(general_items[item].general_cost, department_weight, general_items[item].general_whole)

  department_item_cost:
    clause: 8(4)
    label: {ja: 項目別の第一次整理原価, en: Department cost by item}
    each: department_items
    value: direct_cost + overhead_share

  department_cost:
    clause: 8(4)
    label: {ja: 第一次整理原価, en: Department cost}
    each: seven_departments
    value: sum(department_items.department_item_cost where same department)

results:
  - department_cost
  - department_item_cost

no_calculation:
  - clause: 8(1)ただし書
    ja: 電源線の費用は別の省令で分ける。その結果を発電部門の行として入力する
    en: Another ordinance divides the cost of generators' lines; enter the result under a generation department
