article: {clause: 74, ja: 供給地点への特別供給設備の工事費負担金, en: Contribution for special supply facilities}

results:
  - special_works_charge

readings:
  zone_replaces_general_charge:
    clause: 74(1)ロ(ロ)
    used:
      ja: 市街地開発事業等と特例区域等では、実際の工事費による金額が通常の算定に代わる
      en: In an urban development or a special zone, the charge by cost replaces the usual one
    why:
      ja: 73をあわせて申し受けると定めるのはイとロ(イ)だけである。専用と予備の供給設備は別に加える。特例区域等の発電契約者は、指針やバンク逆潮流の金額に代えて上位の工事費の全額を負担する。
      en: Only イ and ロ(イ) keep Article 73. Dedicated and reserve facilities are still added. A generator in a zone pays the whole upstream cost in place of the guideline and bank amounts.
    other:
      ja: 市街地開発事業等では、73の工事費負担金も加える
      en: In an urban development, Article 73's charge is added

facts:
  urban_development:
    clause: 74(1)ロ(ロ)
    label: {ja: 市街地開発事業等の区域での地中化, en: Undergrounding in an urban development}
    type: yes_no
    default: false
    routine: true

rules:
  special_works_charge:
    clause: 74
    label: {ja: 特別供給設備の工事費負担金, en: Contribution for special facilities}
    value: >-
      design_charge + supply_dedicated_charge + dedicated_line_charge
      + supply_reserve_charge + reserve_line_charge

  design_charge:
    clause: 74(1)
    label: {ja: 設計に応じた金額, en: Charge for the design}
    cases:
      - when: special_zone
        clause: 76(8)
        value: supply_zone_charge
      - when: urban_development
        clause: 74(1)ロ(ロ)
        value: urban_development_charge
      - value: supply_above_standard + above_standard_by_length

  supply_above_standard:
    clause: 74(1)イ
    label: {ja: 標準設計をこえる金額, en: Design above standard}
    about:
      ja: 希望による地中化（ロ(イ)）も同じ。
      en: Also a line put underground on request, ロ(イ).
    one_line: true
    cases:
      - when: not has_works(requested)
        note: {ja: 希望による設計の工事費がない, en: No cost of a requested design is listed}
        value: 0円
      - when: has_sections(requested)
        clause: 76(3)
        note: {ja: こう長による金額がこれに代わる, en: The amount by the metre replaces it}
        value: 0円
      - when: supply_cost(requested) < supply_cost(standard)
        reading: negative_difference_is_nil
        note:
          ja: 希望の設計 {supply_cost(requested)} が標準設計 {supply_cost(standard)} を下回る
          en: "{supply_cost(requested)} as asked is under {supply_cost(standard)} as standard"
        value: 0円
        other: supply_cost(requested) - supply_cost(standard)
      - note:
          ja: 希望の設計 {supply_cost(requested)} − 標準設計 {supply_cost(standard)}
          en: "{supply_cost(requested)} as asked less {supply_cost(standard)} as standard"
        value: supply_cost(requested) - supply_cost(standard)

  urban_development_charge:
    clause: 74(1)ロ(ロ)
    label: {ja: 市街地開発事業等の地中化, en: Undergrounding in an urban development}
    one_line: true
    note: {ja: ケーブルと機器を除く工事費, en: the cost without cable and equipment}
    value: sum(works.supply_item_share where purpose == requested and not cable_or_equipment)

  replaces_general_charge:
    clause: 74(1)ロ(ロ)
    label: {ja: 地中化の金額が73の工事費負担金に代わる, en: The charge for undergrounding replaces that of Article 73}
    reading: zone_replaces_general_charge
    value: true
    other: false

  supply_dedicated_charge:
    clause: 74(1)ハ
    label: {ja: 専用供給設備, en: Dedicated facilities}
    one_line: true
    note: {ja: 工事費の全額, en: the whole cost}
    value: supply_cost(dedicated)

  supply_reserve_charge:
    clause: 74(2)
    label: {ja: 予備供給設備, en: Reserve facilities}
    one_line: true
    cases:
      - when: has_sections(reserve)
        clause: 76(6)
        note: {ja: こう長による金額がこれに代わる, en: The amount by length replaces it}
        value: 0円
      - note: {ja: 工事費の全額, en: the whole cost}
        value: supply_cost(reserve)
