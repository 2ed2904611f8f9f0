article: {clause: 別表第二, ja: 活動帰属基準・配賦基準, en: Drivers of shared costs}

choices:
  # A case may name drivers of its own, so a driver is text. These are the labels of those that the rules name.
  standard_drivers:
    headcount: {ja: 人員数比, en: Headcount}
    floor_area: {ja: 建物床面積比, en: Floor area}
    construction_cost: {ja: 建設費比, en: Construction cost}
    transformer_capacity: {ja: 変圧器容量比, en: Transformer capacity}
    site_count: {ja: 箇所数比, en: Number of sites}
    research_cost: {ja: 研究費比, en: Research cost}
    cause: {ja: 発生の主な原因, en: Main cause}

facts:
  publicity_basis:
    clause: 別表第二
    label: {ja: 普及開発関係費の配賦基準, en: Driver of general publicity cost}
    choices:
      own_costs: {ja: 各部門原価比, en: The departments' own costs}
      same_item: {ja: 各部門に直課された同じ項目の比, en: The same item as charged directly}
    default: own_costs

rules:
  driver_table:
    clause: 別表第二
    label: {ja: 項目ごとの配分基準, en: The driver of each item}
    about:
      ja: >-
        e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。same_item はその項目の直課額、own_costs は
        一般管理費等を除く部門の原価、research_cost は配分後の研究費の比。ほかは drivers にある名前。
      en: >-
        From the e-Gov text of the ordinance (law id 427M60000400057). same_item is the item as charged directly,
        own_costs a department's costs without overhead, and research_cost research after its own sharing. The rest
        are names in drivers.
    key: item
    columns:
      item:
        label: {ja: 項目, en: Item}
        type: cost_items
      general:
        label: {ja: 一般管理費等の基準, en: Driver in general overhead}
        type: text
      substation:
        label: {ja: 変電費の基準, en: Driver in substations}
        type: text
      sales:
        label: {ja: 販売費の基準, en: Driver in sales}
        type: text
    table: |
      item                                          | general             | substation             | sales
      [officer_pay, retirement_benefits, welfare]   | "headcount"         | "construction_cost"    | "headcount"
      [salaries, salaries_transferred, other_wages] | "headcount"         | "construction_cost"    | "headcount"
      [supplies, training, sundries]                | "headcount"         | "construction_cost"    | "headcount"
      [repairs, outsourcing, rent]                  | "floor_area"        | "transformer_capacity" | "floor_area"
      [compensation, insurance]                     | "same_item"         | "site_count"           | "headcount"
      [wheeling_fees, inter_utility_fees]           | -                   | "transformer_capacity" | -
      publicity                                     | publicity_basis     | "construction_cost"    | -
      [research, other_taxes]                       | "same_item"         | "construction_cost"    | "headcount"
      [property_tax, depreciation, asset_disposal]  | "floor_area"        | "construction_cost"    | "floor_area"
      [shared_facilities, shared_facilities_credit] | -                   | "construction_cost"    | -
      construction_transfer                         | "construction_cost" | "construction_cost"    | "headcount"
      [side_business_transfer, income_tax]          | "own_costs"         | "construction_cost"    | "headcount"
      [development, development_amortisation]       | "research_cost"     | "construction_cost"    | "research_cost"
      [share_issue, share_issue_amortisation]       | "construction_cost" | "construction_cost"    | "headcount"
      [bond_issue, bond_issue_amortisation]         | "construction_cost" | "construction_cost"    | "headcount"
      capital_return                                | "construction_cost" | "construction_cost"    | "headcount"
      [fuel_cost, waste_disposal, water_rights]     | -                   | -                      | -
      [meter_reading, bill_collection, bad_debts]   | -                   | -                      | -

  driver_weight:
    clause: 別表第二
    label: {ja: 基準による比重, en: Weight by a driver}
    takes: {owner: departments, basis: text, part: text}
    value: sum(drivers.weight where department == owner and driver == basis and target == part)

  whole_weight:
    clause: 別表第二
    label: {ja: 配分の分母, en: The whole of a driver's weights}
    takes: {weights: number, owner: departments, cost_item: cost_items, basis: text, is_derived: yes_no}
    cases:
      - when: weights != 0
        value: weights
      - when: is_derived
        refuse: costs
        because:
          ja: "{owner}の{cost_item}は {basis} の比で配分しますが、元になる原価がありません。filed_drivers に基準を届け出てください"
          en: "{cost_item} in {owner} is shared by {basis}, but there is no such cost to follow. Give it a driver in filed_drivers"
      - refuse: drivers
        because:
          ja: "{owner}の{cost_item}を配分する基準 {basis} の比重がありません"
          en: "{cost_item} in {owner} is shared by the driver {basis}, which has no weights there"

readings:
  compensation_ratio:
    clause: 別表第二
    used:
      ja: 一般管理費等の補償費は、直課された補償費の比で配分する
      en: General compensation follows the compensation charged directly
    why:
      ja: 表の「補修費比」は補償費比の誤植とみる。中部の様式第3がそれに合う
      en: The table's 補修費比 is taken as a misprint of 補償費比, which gives Chubu's Form 3
    other: {ja: 修繕費の比で配分する, en: It follows repairs}

  own_costs_before_overhead:
    clause: 別表第二
    used:
      ja: 各部門原価比は、一般管理費等を含まない原価の比とする
      en: The departments' cost ratio leaves all overhead out
    why: {ja: 中部の様式第3がそれに合う, en: That gives Chubu's Form 3}
    other:
      ja: ほかの一般管理費等を配分した後の原価の比とする
      en: It is the ratio of costs after the rest of the overhead is shared

  one_ratio_for_the_return:
    clause: 別表第二
    used: {ja: 電気事業報酬は一つの建設費比で配分する, en: The return is shared by one construction cost ratio}
    why:
      ja: 表は内容ごとの比というが、内容を挙げていない。資産の行に部門を書くか、基準を届け出れば分けられる
      en: The table speaks of a ratio for each part but names no parts. A filer can place rows of assets, or file a driver
    other: {ja: 資産の種類ごとに別の比を使う, en: Each kind of asset has its own ratio}
    unwritten:
      ja: 資産の種類ごとの比は事業者だけが知る値で、ケースにない
      en: Only the filer knows the ratio for each kind of asset, and a case does not give it
