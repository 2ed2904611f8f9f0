article: {clause: 7, ja: 控除収益の算定, en: Deducted revenue}

facts:
  late_payment_revenue:
    clause: 7(1)
    label: {ja: 遅収加算料金, en: Late payment charges}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  network_revenues:
    clause: 7(1)
    label: {ja: 託送収益ほか, en: Network revenues}
    headers: [託送収益等]
    about:
      ja: 正の値で書く。電源線に係る収益と離島以外の電灯料・電力料は含めない。
      en: Positive amounts, without revenue from generators' lines or from supply off the islands.
    default: []
    routine: true
    columns:
      item:
        clause: 16(1)
        label: {ja: 項目, en: Item}
        headers: [科目, 項目名]
        choices:
          wheeling_revenue: {ja: 託送収益, en: Wheeling revenue}
          inter_utility_revenue: {ja: 事業者間精算収益, en: Inter-utility revenue}
          island_lighting: {ja: 電灯料（離島）, en: Island lighting revenue}
          island_power: {ja: 電力料（離島）, en: Island power revenue}
      cost_type:
        clause: 16(2)
        label: {ja: 届け出た区分, en: Cost type as filed}
        headers: [区分, 費用区分]
        type: cost_types
      amount:
        clause: 7(4)
        label: {ja: 金額, en: Amount}
        headers: [額, 収益]
        unit: 円
        usual: {min: 0円}

  generator_line_revenue:
    clause: 7(1)
    label: {ja: 託送収益（電源線）, en: Wheeling revenue from generators' lines}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  mainland_supply_revenue:
    clause: 7(1)
    label: {ja: 電灯料・電力料（離島以外）, en: Supply revenue off the islands}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  connection_study_revenue:
    clause: 7(1)
    label: {ja: 接続検討料収益, en: Connection study fees}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  change_levy_revenue:
    clause: 7(1)
    label: {ja: 変更賦課金収益, en: Change levies}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  sundry_revenue:
    clause: 7(1)
    label: {ja: その他の電気事業雑収益, en: Other sundry revenue}
    unit: 円
    default: 0円
    routine: true
    usual: {min: 0円}

  deposit_interest:
    clause: 7(1)
    label: {ja: 預金利息, en: Interest on deposits}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  spent_fuel_revenue:
    clause: 7(2)
    label: {ja: 他社販売電源料（過去の使用済燃料）, en: Revenue for past spent fuel}
    unit: 円
    default: 0円
    routine: true
    usual: {min: 0円}

rules:
  network_revenue:
    clause: 7(1)
    label: {ja: 託送収益ほかの額, en: A network revenue}
    each: network_revenues
    itemised: true
    note: {ja: "{cost_type}の {amount}", en: "{amount} as {cost_type}"}
    value: amount

  zone_sales:
    clause: 7(1)
    label: {ja: 地帯間販売電源料・送電料, en: Sales between zones}
    value: sum(trade_amount for trades where is_sale)

  deducted_revenue:
    clause: 7
    label: {ja: 控除収益, en: Deducted revenue}
    value: >-
      late_payment_revenue + zone_sales + sum(network_revenues.network_revenue) + generator_line_revenue
      + mainland_supply_revenue + connection_study_revenue + change_levy_revenue + sundry_revenue + deposit_interest
      + spent_fuel_revenue

results:
  - deducted_revenue

no_calculation:
  - clause: 7(3)
    ja: 様式の作成
    en: Forms to fill in
