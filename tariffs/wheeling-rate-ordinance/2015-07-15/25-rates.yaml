article: {clause: 25, ja: 基準託送供給料金の設定等, en: Class costs and rates}

facts:
  rates:
    clause: 25(2)
    label: {ja: 基準託送供給料金, en: Wheeling rates and their forecasts}
    headers: [託送料金]
    key: name
    columns:
      name:
        label: {ja: 料金の名前, en: Name}
        headers: [名称, 料金名, メニュー]
        type: text
      voltage:
        label: {ja: 需要種別, en: Class}
        headers: [電圧, 電圧区分, 供給電圧]
        type: voltages
      kind:
        label: {ja: 種類, en: Kind}
        headers: [種別, 料金種別]
        choices:
          standard: {ja: 二部料金, en: Two-part rate}
          small_use: {ja: 使用量が極めて少ない需要の料金, en: Rate for very small use}
          optional: {ja: 選択できる料金, en: Optional rate}
          discount: {ja: 潮流改善の割引, en: Discount for easing flows}
        default: standard
        routine: true
      basic_rate:
        clause: 25(4)
        label: {ja: 基本料金単価, en: Basic rate}
        headers: [基本単価]
        unit: 円/kW
        default: 0円/kW
        routine: true
        min: 0円/kW
        usual: {max: "10,000円/kW"}
      energy_rate:
        clause: 25(4)
        label: {ja: 電力量料金単価, en: Energy rate}
        headers: [従量単価, 従量料金単価]
        unit: 円/kWh
        default: 0円/kWh
        routine: true
        min: 0円/kWh
        usual: {max: 100円/kWh}
      total_contract_power:
        clause: 25(7)
        label: {ja: 延契約電力の予測値, en: "Forecast contract power, summed over the months"}
        headers: [延契約電力, 延べ契約電力]
        unit: kW
        default: 0 kW
        routine: true
        min: 0 kW
      energy:
        clause: 25(7)
        label: {ja: 販売電力量の予測値, en: Forecast energy}
        headers: [販売電力量, 電力量]
        unit: kWh
        default: 0 kWh
        routine: true
        min: 0 kWh

rules:
  class_cost:
    clause: 25(1)
    label: {ja: 送配電関連需要種別原価等, en: Class cost}
    each: classes
    value: sum(class_types.class_type_cost where same voltage)

  allocated_cost:
    clause: 25(1)
    label: {ja: 三需要種別の原価等の合計, en: Cost allocated to the three classes}
    value: sum(classes.class_cost)

  has_unallocated_revenue:
    clause: 7(1)
    label: {ja: どの条も配分しない収益がある, en: Some revenue has no article to allocate it}
    value: generator_line_revenue != 0円 or mainland_supply_revenue != 0円

  unallocated_line_revenue:
    clause: 7(1)
    label: {ja: 配分されない託送収益（電源線）, en: Unallocated revenue from generators' lines}
    one_line: true
    note: {ja: 配分する条がない, en: no article allocates it}
    value: generator_line_revenue

  unallocated_supply_revenue:
    clause: 7(1)
    label: {ja: 配分されない電灯料・電力料（離島以外）, en: Unallocated supply revenue off the islands}
    one_line: true
    note: {ja: 配分する条がない, en: no article allocates it}
    value: mainland_supply_revenue

  left_out_cost:
    clause: 7(1)
    label: {ja: どの条も配分しない額, en: Amount that no article allocates}
    reading: some_revenue_reaches_no_class
    value: -unallocated_line_revenue - unallocated_supply_revenue
    other: 0円

  unallocated_cost:
    clause: 25(1)
    label: {ja: どの需要種別にも配分されない額, en: Cost that reaches no class}
    reading: some_revenue_reaches_no_class
    adjusts: left_out_cost
    cases:
      - when: count(stated_class_costs) > 0
        clause: 24
        label: {ja: 申請書の額と計算額の差, en: Gap between the stated and the calculated costs}
        note:
          ja: 原価等 {total_cost}、三需要種別の合計 {allocated_cost}
          en: total cost {total_cost}, classes {allocated_cost}
        value: total_cost - allocated_cost
      - clause: 21(1)
        label: {ja: 第21条・第22条の配分の過不足, en: Shared out in excess by Articles 21 and 22}
        note: {ja: 三つの割合の和が 1 にならない, en: their three ratios do not add up to 1}
        value: total_cost - allocated_cost

  unallocated_to_show:
    clause: 25(1)
    label: {ja: 見出しに示す配分されない額, en: "Unallocated cost, for the heading of a bill"}
    cases:
      - when: has_unallocated_revenue
        value: unallocated_cost
      - value: blank

  is_two_part:
    clause: 25(4)
    label: {ja: 基本料金と電力量料金の両方がある, en: Has a basic rate and an energy rate}
    each: rates
    value: basic_rate != 0円/kW and energy_rate != 0円/kWh

  standard_rates:
    clause: 25(5)
    label: {ja: 二部料金, en: The two-part rates}
    value: rates where kind == standard

  energy_only_rate:
    clause: 25(5)
    label: {ja: 完全従量料金, en: Energy-only rate}
    each: standard_rates
    unit: 円/kWh
    checks:
      - when: not is_two_part
        refuse: rates
        because:
          ja: "{name} には基本料金単価と電力量料金単価の両方が必要です（25(4)）"
          en: "{name} needs both a basic rate and an energy rate, by 25(4)"
    value: basic_rate / energy_per_kilowatt + energy_rate

  forecast_revenue:
    clause: 25(7)
    label: {ja: 料金ごとの収入, en: Revenue of a rate}
    each: rates
    itemised: true
    checks:
      - when: kind == standard and not is_two_part
        refuse: rates
        because:
          ja: "{name} には基本料金単価と電力量料金単価の両方が必要です（25(4)）"
          en: "{name} needs both a basic rate and an energy rate, by 25(4)"
    cases:
      - when: kind == discount
        clause: 25(2)二
        value: -(basic_rate * total_contract_power + energy_rate * energy)
      - value: basic_rate * total_contract_power + energy_rate * energy

  rate_revenue:
    clause: 25(7)
    label: {ja: 料金収入, en: Rate revenue}
    each: classes
    reading: revenue_gap_is_reported
    value: sum(rates.forecast_revenue where same voltage)

  are_rates_refused:
    clause: 25(1)
    label: {ja: 原価等と一致しないため料金を受け付けない, en: The rates are refused for missing the cost}
    each: classes
    reading: revenue_gap_is_reported
    value: false
    other: rate_revenue != class_cost

  revenue_gap:
    clause: 25(8)
    label: {ja: 料金収入と原価等の差, en: Revenue less cost}
    each: classes
    checks:
      - when: are_rates_refused
        refuse: rates
        because:
          ja: "{voltage}の料金収入 {rate_revenue} が原価等 {class_cost} と一致しません"
          en: "{voltage} has rate revenue of {rate_revenue} against a cost of {class_cost}"
    value: rate_revenue - class_cost

  average_unit_price:
    clause: 25(8)
    label: {ja: 単価, en: Average unit price}
    each: classes
    unit: 円/kWh
    checks:
      - when: demand[voltage].energy == 0 kWh
        refuse: demand
        because: {ja: "{voltage}の販売電力量が 0 です", en: "{voltage} has no energy sold"}
    value: class_cost / demand[voltage].energy

readings:
  some_revenue_reaches_no_class:
    clause: 7(1)
    used:
      ja: 電源線の託送収益と離島以外の電灯料・電力料は、原価等を減らすが需要種別には配分しない
      en: Revenue from generators' lines and from supply off the islands lowers total cost but reaches no class
    why:
      ja: 第7条は控除するが、第16条は除いており、ほかに配分する条がない
      en: Article 7 deducts it, Article 16 leaves it out, and no other article allocates it
    other:
      ja: 第16条の収益に含め、固定費として配分する
      en: It joins the revenues of Article 16, as a fixed cost

  revenue_gap_is_reported:
    clause: 25(1)
    used:
      ja: 料金収入は選択料金を含み、割引を引き、完全従量料金を含まない。原価等との差は示すだけとする
      en: Revenue counts optional rates, less discounts, and no energy-only rate; a gap from cost is only reported
    why:
      ja: 中部の申請でも差は 0 でない。第7項は第5項の料金を挙げていない
      en: Chubu's own gap is not zero, and 25(7) does not mention 25(5)
    other: {ja: 一致しなければ受け付けない, en: Rates that miss the cost are refused}

results:
  - allocated_cost
  - class_cost
  - unallocated_cost
  - average_unit_price
  - rate_revenue
  - revenue_gap
  - energy_only_rate

no_calculation:
  - clause: 25(3)
    ja: 料金設定の基準の届出
    en: Filing the basis of the rates
  - clause: 25(6)
    ja: 選択料金の設計は事業者が行う。rates に入力する
    en: The filer designs optional rates, which are entered in rates
