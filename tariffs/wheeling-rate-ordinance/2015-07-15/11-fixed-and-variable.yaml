article: {clause: 11, ja: 固定費と可変費, en: Fixed and variable cost}

choices:
  cost_types:
    fixed: {ja: 固定費, en: Fixed}
    variable: {ja: 可変費, en: Variable, words: [変動費]}
    customer: {ja: 需要家費, en: Customer}

facts:
  type_keys:
    clause: 11(2)
    label: {ja: 固定費・可変費の配分基準, en: Keys between fixed and variable}
    headers: [固定可変の配分基準]
    about:
      ja: その区分の行が「すべての区分」の行に優先する。第1号・第3号の項目の行は第3項の届出になる。
      en: A service's own row beats all. A row for an item that is always fixed or variable is a filing under 11(3).
    default: []
    routine: true
    key: [item, service]
    columns:
      item:
        label: {ja: 項目, en: Item}
        headers: [費目, 科目]
        choices: [officer_pay, salaries, salaries_transferred, retirement_benefits, welfare, meter_reading,
          bill_collection, other_wages, fuel_cost, waste_disposal, supplies, repairs, water_rights, compensation,
          rent, wheeling_fees, inter_utility_fees, outsourcing, insurance, publicity, training, research, sundries,
          bad_debts, property_tax, other_taxes, depreciation, asset_disposal, shared_facilities,
          shared_facilities_credit, construction_transfer, side_business_transfer, development,
          development_amortisation, share_issue, share_issue_amortisation, bond_issue, bond_issue_amortisation,
          income_tax, capital_return, zone_power_purchase, zone_transmission_purchase, other_power_purchase,
          other_transmission_purchase, zone_power_sale, zone_transmission_sale]
      service:
        label: {ja: 区分, en: Service}
        headers: [整理区分]
        choices:
          all: {ja: すべての区分, en: All services, words: [全区分, 全部, 共通]}
          island: {ja: 離島供給費, en: Island supply}
          ancillary: {ja: アンシラリーサービス費, en: Ancillary services}
          transmission: {ja: 送電費, en: Transmission}
          receiving_substation: {ja: 受電用変電サービス費, en: Receiving substations}
          distribution_substation: {ja: 配電用変電サービス費, en: Distribution substations}
          low_distribution: {ja: 低圧配電費, en: Low-voltage distribution}
          high_distribution: {ja: 高圧配電費, en: High-voltage distribution}
          dispatch: {ja: 給電費, en: Dispatch}
        default: all
        routine: true
      fixed_weight:
        label: {ja: 固定費の比重, en: Weight of fixed cost}
        headers: [固定費, 固定費比率]
        type: number
        min: 0
      variable_weight:
        label: {ja: 可変費の比重, en: Weight of variable cost}
        headers: [可変費, 可変費比率]
        type: number
        min: 0
        require: fixed_weight + variable_weight > 0
        because: {ja: 比重のどちらかは 0 より大きい値です, en: One of the weights is above zero}

rules:
  type_table:
    clause: 11(1)
    label: {ja: 項目ごとの固定・可変の別, en: Which items are fixed or variable}
    about:
      ja: 最後の行は第2号の項目と、どの号にもない委託検針費・委託集金費・貸倒損。
      en: The last row is the items of 11(1)二, with meter reading, bill collection and bad debts, which no item lists.
    key: item
    columns:
      item:
        label: {ja: 項目, en: Item}
      nature:
        label: {ja: 固定・可変の別, en: Nature}
        choices:
          always_fixed: {ja: 固定費（第1号）, en: Fixed (一)}
          by_key: {ja: 届け出た基準による（第2号）, en: By a filed key (二)}
          always_variable: {ja: 可変費（第3号）, en: Variable (三)}
    table: |
      item                                                                         | nature
      [officer_pay, retirement_benefits, welfare, water_rights, compensation]      | always_fixed
      [rent, insurance, publicity, research, property_tax, other_taxes]            | always_fixed
      [depreciation, asset_disposal, shared_facilities, shared_facilities_credit]  | always_fixed
      [development, development_amortisation, share_issue, bond_issue]             | always_fixed
      [share_issue_amortisation, bond_issue_amortisation]                          | always_fixed
      [income_tax, capital_return]                                                 | always_fixed
      [fuel_cost, waste_disposal]                                                  | always_variable
      any                                                                          | by_key

  may_be_environmental:
    clause: 11(1)三
    label: {ja: 環境対策費になりうる項目, en: May be a smoke treatment cost}
    takes: {cost_item: cost_items}
    value: cost_item not in [water_rights, wheeling_fees, inter_utility_fees, meter_reading, bill_collection, bad_debts]

  network_services:
    clause: 11(1)
    label: {ja: 固定費と可変費に分ける区分, en: Services that are split into fixed and variable}
    value: final_services where service not in [customer, general_sales]

  type_key:
    clause: 11(2)
    label: {ja: 適用する配分基準, en: The key that applies}
    each: service_items
    value: type_keys[item, service] otherwise type_keys[item, all]

  typed_items:
    clause: 11(1)
    label: {ja: 区分・項目・固定可変の別, en: Services by item and cost type}
    rows:
      service: network_services.service
      item: "[basic_items, trades.item]"
      cost_type: t for t in cost_types where t != customer
    columns:
      service:
        label: {ja: 区分, en: Service}
      item:
        label: {ja: 項目, en: Item}
      cost_type:
        label: {ja: 固定・可変等の別, en: Cost type}

  source:
    clause: 11(1)
    label: {ja: 分ける前の額, en: The cost that is split}
    each: typed_items
    value: service_items[service, item]

  type_weight:
    clause: 11(2)
    label: {ja: 固定費または可変費の比重, en: Weight of the cost type}
    each: typed_items
    cases:
      - when: not given(source.type_key)
        refuse: type_keys
        because:
          ja: "{service}の{item}を固定費と可変費に分ける基準がありません"
          en: No key says how much of {item} in {service} is fixed
      - when: cost_type == fixed
        value: source.type_key.fixed_weight
      - value: source.type_key.variable_weight

  type_weights:
    clause: 11(2)
    label: {ja: 固定費と可変費の比重の合計, en: Sum of the two weights}
    each: service_items
    value: type_key.fixed_weight + type_key.variable_weight

  typed_ordinary_cost:
    clause: 11(1)
    label: {ja: 固定費または可変費（環境対策費を除く）, en: "Fixed or variable part, without smoke treatment"}
    each: typed_items
    cases:
      - when: type_table[item].nature == by_key
        clause: 11(1)二
        value: allocate(source.ordinary_cost, type_weight, source.type_weights)
      - when: given(source.type_key)
        clause: 11(3)
        value: allocate(source.ordinary_cost, type_weight, source.type_weights)
      - when: type_table[item].nature == always_fixed and cost_type == fixed
        clause: 11(1)一
        value: source.ordinary_cost
      - when: type_table[item].nature == always_variable and cost_type == variable
        clause: 11(1)三
        value: source.ordinary_cost
      - value: 0円

  smoke_treatment_items:
    clause: 11(1)三
    label: {ja: 環境対策費のある項目, en: Items with smoke treatment costs}
    type: list of cost_items
    value: item for costs where environmental

  has_smoke_treatment_assets:
    clause: 11(1)三
    label: {ja: ばい煙処理施設の資産がある, en: Some asset treats smoke}
    value: any(assets.environmental)

  has_smoke_treatment:
    clause: 11(1)三
    label: {ja: 環境対策費がある, en: The item has smoke treatment costs}
    each: service_items
    cases:
      - when: item == capital_return
        value: has_smoke_treatment_assets
      - value: item in smoke_treatment_items

  typed_environmental_cost:
    clause: 11(1)三
    label: {ja: 可変費となる環境対策費, en: "Smoke treatment, which is variable"}
    each: typed_items
    cases:
      - when: cost_type == fixed and given(source.type_key) and source.has_smoke_treatment
        reading: keys_leave_smoke_treatment
        value: 0円
        other: allocate(source.environmental_cost, type_weight, source.type_weights)
      - when: cost_type == fixed
        value: 0円
      - when: given(source.type_key) and source.environmental_cost != 0円
        reading: keys_leave_smoke_treatment
        value: source.environmental_cost
        other: allocate(source.environmental_cost, type_weight, source.type_weights)
      - value: source.environmental_cost

  typed_cost:
    clause: 11(1)
    label: {ja: 項目別の固定費または可変費, en: Fixed or variable cost by item}
    each: typed_items
    value: typed_ordinary_cost + typed_environmental_cost

  fixed_cost:
    clause: 11(1)
    label: {ja: 送配電関連固定費, en: Fixed cost}
    each: network_services
    value: sum(typed_items.typed_cost where same service and cost_type == fixed)

  variable_cost:
    clause: 11(1)
    label: {ja: 送配電関連可変費, en: Variable cost}
    each: network_services
    value: sum(typed_items.typed_cost where same service and cost_type == variable)

readings:
  keys_leave_smoke_treatment:
    clause: 11(3)
    used: {ja: 届け出た基準は環境対策費には及ばない, en: A filed key does not reach smoke treatment costs}
    why: {ja: 基準は項目ごとに一つである, en: There is one key for an item}
    other:
      ja: その項目の基準で、環境対策費も固定費と可変費に分ける
      en: The item's key splits its smoke treatment cost too

results:
  - fixed_cost
  - variable_cost
