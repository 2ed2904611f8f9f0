article: {clause: 9, ja: 基準託送供給料金に係る原価等の整理, en: Costs by service}

choices:
  services:
    island: {ja: 離島供給費, en: Island supply}
    ancillary: {ja: アンシラリーサービス費, en: Ancillary services}
    transmission: {ja: 送電費, en: Transmission}
    receiving_substation: {ja: 受電用変電サービス費, en: Receiving substations}
    distribution_substation: {ja: 配電用変電サービス費, en: Distribution substations}
    low_distribution: {ja: 低圧配電費, en: Low-voltage distribution}
    high_distribution: {ja: 高圧配電費, en: High-voltage distribution}
    customer: {ja: 需要家費, en: Customer service}
    dispatch: {ja: 給電費, en: Dispatch}
    general_sales: {ja: 一般販売費, en: General sales}
    lines: {ja: 需要家費以外の配電費, en: Distribution lines}
    shared: {ja: 直課しない, en: Not charged directly}

facts:
  trades:
    clause: 9(3)
    label: {ja: 購入販売電源・送電項目, en: Power and transmission bought and sold}
    headers: [購入販売項目]
    about: {ja: 販売も正の値で書く。, en: Sales are positive too.}
    default: []
    routine: true
    # Reads the service of every row, so that its own requirement is tested whatever is calculated.
    require: all(service in services for trades)
    columns:
      item:
        label: {ja: 項目, en: Item}
        headers: [科目, 項目名]
        type: trade_items
      service:
        label: {ja: 整理先, en: Service}
        headers: [区分, 整理区分]
        type: services
        require: is_trade_service(item, service)
        because:
          ja: 電源の項目は island か ancillary に、送電の項目は transmission か、電源線分ならその二つに整理します
          en: Power goes to island or ancillary. Transmission goes to transmission, or its part for generators' lines to those two
      amount:
        label: {ja: 金額, en: Amount}
        headers: [額]
        unit: 円
        usual: {min: 0円}

rules:
  service_table:
    clause: 9(1)
    label: {ja: 部門を分ける区分, en: The services of each department}
    key: department
    columns:
      department:
        label: {ja: 部門, en: Department}
        type: departments
      parts:
        label: {ja: 区分, en: Services}
        type: list of services
    table: |
      department                  | parts
      [hydro, thermal, renewable] | [island, ancillary]
      transmission                | [transmission]
      substation                  | [receiving_substation, distribution_substation]
      distribution                | [customer, lines, low_distribution, high_distribution]
      sales                       | [dispatch, customer, general_sales]

  is_service_of:
    clause: 9(1)
    label: {ja: その部門の区分である, en: Is a service of the department}
    takes: {owner: departments, part: text}
    value: owner != general and part in service_table[owner].parts

  pools:
    clause: 9(1)
    label: {ja: 区分に分ける原価のまとまり, en: Costs to be divided}
    about:
      ja: 環境対策費は第11条で扱いが違うので、分けたまま配分する。
      en: Smoke treatment costs are kept apart, because Article 11 treats them differently.
    rows:
      department: seven_departments.department
      item: basic_items
      environmental: e for e in [false, true] where not e or department in generation_departments
    columns:
      environmental:
        label: {ja: 環境対策費, en: Smoke treatment cost}

  charged_shared_cost:
    clause: 9(1)
    label: {ja: 部門に整理し、区分には直課しない額, en: Charged to the department but to no service}
    each: pools
    cases:
      - when: item == capital_return
        value: sum(assets.asset_return where same department and same environmental and service == shared)
      - value: sum(costs.cost_amount where same department and same item and same environmental and service == shared)

  pool_cost:
    clause: 9(1)
    label: {ja: 区分に配分する額, en: Amount to be divided}
    each: pools
    cases:
      - when: environmental
        value: charged_shared_cost
      - value: charged_shared_cost + department_items[department, item].overhead_share

  pool_driver:
    clause: 9(1)
    label: {ja: 区分への配分基準, en: Driver within the department}
    each: pools
    type: text
    cases:
      - when: given(filed_drivers[department, item])
        clause: 9(2)
        value: filed_drivers[department, item].driver
      - when: department in generation_departments
        clause: 9(1)一
        value: '"cause"'
      - when: department == distribution
        clause: 9(1)三
        value: '"cause"'
      - when: department == substation and given(driver_table[item].substation)
        clause: 9(1)二
        value: driver_table[item].substation
      - when: department == sales and given(driver_table[item].sales)
        clause: 9(1)五
        value: driver_table[item].sales
      - refuse: costs
        because:
          ja: "{department}の{item}には別表第二の基準がありません。直課先を書くか、filed_drivers に基準を届け出てください"
          en: Appended Table 2 has no driver for {item} in {department}. Give its service, or a driver in filed_drivers

  follows_research:
    clause: 別表第二
    label: {ja: 研究費比で配分する, en: Is divided like research}
    each: pools
    value: not given(filed_drivers[department, item]) and pool_driver == "research_cost"

  placements:
    clause: 9(1)
    label: {ja: 部門・項目・区分, en: Departments by item and service}
    rows:
      department: seven_departments.department
      item: basic_items
      environmental: e for e in [false, true] where not e or department in generation_departments
      service: service_table[department].parts
    columns:
      environmental:
        label: {ja: 環境対策費, en: Smoke treatment cost}
      service:
        label: {ja: 区分, en: Service}

  pool:
    clause: 9(1)
    label: {ja: 配分元, en: The cost that is divided}
    each: placements
    value: pools[department, item, environmental]

  charged_service_cost:
    clause: 9(1)
    label: {ja: 区分に直課した額, en: Charged to the service}
    each: placements
    cases:
      - when: item == capital_return
        value: sum(assets.asset_return where same department and same environmental and same service)
      - value: sum(costs.cost_amount where same department and same item and same environmental and same service)

  listed_weight:
    clause: 9(1)
    label: {ja: 基準による区分の比重, en: The service's weight by the driver}
    each: placements
    value: driver_weight(department, pool.pool_driver, service)

  sales_research_weights:
    clause: 別表第二
    label: {ja: 販売費の研究費の比重の合計, en: Sum of the weights for research in sales}
    value: sum(placements.listed_weight where department == sales and item == research)

  sales_research_whole:
    clause: 別表第二
    label: {ja: 販売費の研究費の配分の分母, en: Whole that research in sales is shared over}
    value: whole_weight(sales_research_weights, sales, research, pools[sales, research, false].pool_driver, false)

  sales_research:
    clause: 別表第二
    label: {ja: 配分後の区分の研究費, en: "The service's research cost, after sharing"}
    takes: {part: services}
    applies: research in basic_items
    value: >-
      placements[sales, research, false, part].charged_service_cost
      + allocate(pools[sales, research, false].pool_cost, placements[sales, research, false, part].listed_weight, sales_research_whole)

  service_weight:
    clause: 9(1)
    label: {ja: 区分の比重, en: The service's weight}
    each: placements
    cases:
      - when: pool.follows_research
        clause: 別表第二
        value: sales_research(service) / 1円
      - value: listed_weight

  service_weights:
    clause: 9(1)
    label: {ja: 区分の比重の合計, en: Sum of the services' weights}
    each: pools
    value: sum(placements.service_weight where same department and same item and same environmental)

  pool_whole:
    clause: 9(1)
    label: {ja: 区分への配分の分母, en: Whole that the cost is divided over}
    each: pools
    value: whole_weight(service_weights, department, item, pool_driver, follows_research)

  service_share:
    clause: 9(1)
    label: {ja: 区分への配分額, en: The service's share}
    each: placements
    cases:
      - when: department == transmission
        clause: 9(4)
        value: pool.pool_cost
      - when: given(filed_drivers[department, item])
        clause: 9(2)
        value: allocate(pool.pool_cost, service_weight, pool.pool_whole)
      - by: department
        cases:
          hydro, thermal, renewable:
            clause: 9(1)一
            value: allocate(pool.pool_cost, service_weight, pool.pool_whole)
          substation:
            clause: 9(1)二
            value: allocate(pool.pool_cost, service_weight, pool.pool_whole)
          distribution:
            clause: 9(1)三
            value: allocate(pool.pool_cost, service_weight, pool.pool_whole)
          # Only sales comes here. Transmission is taken above, and Article 8 has shared general out.
          sales, transmission, general:
            clause: 9(1)五
            value: allocate(pool.pool_cost, service_weight, pool.pool_whole)

  divided_cost:
    clause: 9(1)
    label: {ja: 直課と配分の合計, en: Charged and shared to the service}
    each: placements
    value: charged_service_cost + service_share

  lines_weights:
    clause: 9(1)四
    label: {ja: 低圧・高圧配電設備の建設費, en: Construction cost of all distribution lines}
    value: >-
      driver_weight(distribution, "construction_cost", low_distribution)
      + driver_weight(distribution, "construction_cost", high_distribution)

  lines_share:
    clause: 9(1)四
    label: {ja: 低圧・高圧配電費への配分額, en: Share of the distribution lines}
    each: placements
    value: >-
      allocate(placements[department, item, environmental, lines].divided_cost,
      driver_weight(distribution, "construction_cost", service),
      whole_weight(lines_weights, distribution, item, "construction_cost", false))

  placed_cost:
    clause: 9(1)
    label: {ja: 区分の第一次整理原価, en: The service's cost from one department}
    each: placements
    cases:
      - when: service in [low_distribution, high_distribution]
        value: divided_cost + lines_share
      - value: divided_cost

  transmission_trades:
    clause: 9(4)
    label: {ja: 購入販売送電項目, en: Trades of transmission}
    type: list of trade_items
    value: [zone_transmission_purchase, other_transmission_purchase, zone_transmission_sale]

  is_trade_service:
    clause: 9(3)
    label: {ja: その項目を整理できる区分である, en: The trade may go to the service}
    takes: {trade: trade_items, part: services}
    value: part in [island, ancillary] or (part == transmission and trade in transmission_trades)

  is_sale:
    clause: 7(1)
    label: {ja: 販売である, en: Is a sale}
    each: trades
    value: item in [zone_power_sale, zone_transmission_sale]

  trade_amount:
    clause: 9(3)
    label: {ja: 購入販売項目の額, en: Amount traded}
    each: trades
    itemised: true
    note: {ja: "{service}の {amount}", en: "{amount} in {service}"}
    cases:
      - when: is_sale
        clause: 7(1)
        value: amount
      - clause: 4(4)八
        value: amount

  trade_cost:
    clause: 9(3)
    label: {ja: 購入販売項目（販売は負）, en: "A trade as a cost, with sales negative"}
    each: trades
    cases:
      - when: is_sale
        value: -trade_amount
      - value: trade_amount
