article: {clause: 76, ja: 供給地点への特別供給設備等の工事費の算定, en: The cost of special facilities and alterations}

no_calculation:
  - clause: 76(1)ただし書
    ja: 暫定的な設備は79の臨時工事費として計算する
    en: Provisional facilities are run as temporary works under Article 79
  - clause: 76(2)
    ja: 希望による設計も(1)と同じ方法で算定する
    en: A design that is asked for is costed as in (1)
  - clause: 76(7)
    ja: 単位当たりの金額は約款になく、金額にして入力する
    en: The unit prices are not in the document, and are entered as amounts

readings:
  dedicated_section_is_recent:
    clause: 76(5)
    used:
      ja: existing の指定がない専用供給設備の区間は、使用開始後3年以内の既設の設備とし、works の工事費に加えて申し受ける
      en: A dedicated section without existing is taken for a line already in service for up to three years, and is charged on top of the costs in works
    why:
      ja: "こう長で算定する専用供給設備は76(5)の既設の設備だけである。新設なら existing: false とする。works に同じ名前の項目があれば新設とする"
      en: "Only such a line is priced by length. For a new one give existing: false. A section that has a namesake in works is taken for new"
    other:
      ja: 新設の区間とし、works の工事費だけを申し受ける
      en: It is a new line, and only its cost in works is charged

facts:
  added_reserve_power:
    clause: 76(6)ロ
    label: {ja: 新増加の予備の契約電力, en: Reserve power added}
    unit: kW
    min: 0 kW

  reserve_built_together:
    clause: 76(6)ロ
    label: {ja: 予備を一般供給設備とあわせて施設する, en: The reserve line is built with the main one}
    type: yes_no
    default: false

rules:
  supply_cost:
    clause: 76(1)
    label: {ja: 目的ごとの工事費, en: Cost of the works for one purpose}
    takes: {wanted: works_purposes}
    value: sum(works.supply_item_share where purpose == wanted)

  supply_item_cost:
    clause: 76(1)
    label: {ja: 工事費に計上する金額, en: What counts of the item}
    each: works
    by: kind
    cases:
      material, labour, overheads, removal: amount
      salvage: -amount
      land:
        clause: 76(1)イ
        value: 0円
      easement:
        clause: 76(1)ロ
        value: amount * (1 - 50%)
      registration:
        clause: 76(1)ロ
        value: 0円
      line_compensation:
        clause: 76(1)ハ
        value: amount * (1 - 50%)
      tower:
        clause: 76(4)イ
        value: amount * used / built
      duct:
        clause: 76(4)ロ
        value: amount * used / (built - spare)

  supply_item_share:
    clause: 76(1)
    label: {ja: この供給地点の分の金額, en: This point's share of the item}
    each: works
    value: supply_item_cost * work_share

  cost_by_length:
    clause: 76(3)
    label: {ja: 全工事こう長に単価を適用した工事費, en: Cost of the whole length by the metre}
    takes: {wanted: line_purposes}
    value: >-
      route_length(wanted, overhead) * line_terms[overhead].rate
      + route_length(wanted, underground) * line_terms[underground].rate

  above_standard_by_length:
    clause: 76(3)
    label: {ja: 標準設計をこえる金額（こう長による）, en: Design above standard by the metre}
    one_line: true
    cases:
      - when: not has_sections(requested)
        note: {ja: 希望による設計の区間がない, en: No section of a requested design is listed}
        value: 0円
      - when: connection_class != low
        refuse: line_sections
        because:
          ja: 希望による設計をこう長で算定できるのは低圧だけです。高圧以上では works に工事費を入力します
          en: Only at low voltage is a requested design priced by the metre; above it, list its cost in works
      - when: cost_by_length(requested) < cost_by_length(standard)
        reading: negative_difference_is_nil
        note:
          ja: 希望の設計 {cost_by_length(requested)} が標準設計 {cost_by_length(standard)} を下回る
          en: "{cost_by_length(requested)} as asked is under {cost_by_length(standard)} as standard"
        value: 0円
        other: cost_by_length(requested) - cost_by_length(standard)
      - note:
          ja: 希望の設計 {cost_by_length(requested)} − 標準設計 {cost_by_length(standard)}
          en: "{cost_by_length(requested)} as asked less {cost_by_length(standard)} as standard"
        value: cost_by_length(requested) - cost_by_length(standard)

  is_recent_line:
    clause: 76(5)
    label: {ja: 使用開始後3年以内の供給設備を利用する区間, en: A section that has been in service for up to three years}
    each: line_sections
    cases:
      - when: given(existing)
        value: existing
      - when: any(item == this.section and purpose == dedicated for works)
        value: false
      - reading: dedicated_section_is_recent
        value: true
        other: false

  dedicated_section_cost:
    clause: 76(5)
    label: {ja: 専用供給設備とする区間, en: Dedicated line}
    each: line_sections
    cases:
      - when: is_recent_line
        note:
          ja: "使用開始後3年以内の既設の設備: {extra_high_section_rate} × {priced_section_length / 100 m} × {billed_added_power}"
          en: "an existing line up to three years old: {extra_high_section_rate} × {priced_section_length / 100 m} × {billed_added_power}"
        value: extra_high_section_rate * (priced_section_length / 100 m) * billed_added_power
      - when: not has_works(dedicated)
        refuse: works
        because:
          ja: "{section} は新設の専用供給設備なので、こう長では算定しません。その工事費を works に入力します"
          en: "{section} is a new dedicated line, which is not priced by length; list its cost in works"
      - clause: 76(1)
        label: {ja: 新設する専用供給設備の区間, en: New dedicated line}
        note: {ja: works の工事費による, en: It is charged by its cost in works}
        value: 0円

  dedicated_line_charge:
    clause: 76(5)
    label: {ja: こう長による専用供給設備の工事費, en: Cost of dedicated lines}
    checks:
      - when: has_sections(dedicated) and connection_class != extra_high
        refuse: line_sections
        because:
          ja: 専用供給設備をこう長で算定できるのは特別高圧だけです。それ以外では works に工事費を入力します
          en: Only at extra-high voltage is a dedicated line priced by length; below it, list its cost in works
    value: sum(line_sections.dedicated_section_cost where purpose == dedicated)

  reserve_line_charge:
    clause: 76(6)
    label: {ja: こう長による予備供給設備の工事費, en: Cost of reserve lines}
    cases:
      - when: not has_sections(reserve)
        note: {ja: 予備供給設備の区間がない, en: No section of a reserve line is listed}
        value: 0円
      - when: connection_class != extra_high
        clause: 76(6)イ
        value: reserve_overhead_cost + reserve_underground_cost
      - clause: 76(6)ロ
        value: sum(line_sections.reserve_section_cost where purpose == reserve)

  reserve_overhead_cost:
    clause: 76(6)イ
    label: {ja: 架空の予備供給設備, en: Overhead reserve line}
    note: "{route_length(reserve, overhead)} × {line_terms[overhead].rate}"
    value: route_length(reserve, overhead) * line_terms[overhead].rate

  reserve_underground_cost:
    clause: 76(6)イ
    label: {ja: 地中の予備供給設備, en: Underground reserve line}
    like: reserve_overhead_cost
    swap: {overhead: underground}

  billed_added_reserve_power:
    clause: 6(3)
    label: {ja: 端数処理後の予備の契約電力, en: Added reserve power in whole kW}
    value: whole_kw(added_reserve_power)

  reserve_section_cost:
    clause: 76(6)ロ
    label: {ja: 予備供給設備とする区間, en: Reserve line}
    each: line_sections
    cases:
      - when: reserve_built_together
        clause: 76(6)ロなお書
        value: extra_high_section_rate * 20% * (priced_section_length / 100 m) * billed_added_reserve_power
      - value: extra_high_section_rate * (priced_section_length / 100 m) * billed_added_reserve_power

  supply_zone_charge:
    clause: 76(8)
    label: {ja: 特例区域等の供給設備, en: Facilities in a special zone}
    one_line: true
    cases:
      - when: has_works(requested)
        note: {ja: 希望の設計の工事費の全額, en: the whole cost of the design asked for}
        value: supply_cost(requested)
      - note: {ja: 標準設計工事費の全額, en: the whole cost of the standard design}
        value: supply_cost(standard)
