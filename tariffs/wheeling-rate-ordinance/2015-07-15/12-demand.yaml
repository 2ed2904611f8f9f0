article: {clause: 12, ja: 最大電力等の算定, en: Demand and its ratios}

choices:
  demand_bases:
    three_class: {ja: 2:1:1比（12(5)一）, en: "The 2:1:1 ratio, 12(5)一"}
    two_class: {ja: 2:1比（12(5)二）, en: "The 2:1 ratio, 12(5)二"}
    three_class_energy: {ja: 発受電量比（12(4)五）, en: "Energy sent, 12(4)五"}
    two_class_energy: {ja: 二需要種別の発受電量比（12(4)六）, en: "Energy sent in the two classes, 12(4)六"}
    contract_count: {ja: 口数比（12(6)一）, en: "Contracts, 12(6)一"}
    low_only: {ja: 全額を低圧に, en: All to low voltage}

facts:
  demand:
    clause: 12(1)
    label: {ja: 送配電関連需要, en: Demand of each class}
    headers: [需要, 需要想定]
    key: voltage
    columns:
      voltage:
        label: {ja: 需要種別, en: Class}
        headers: [電圧, 電圧区分, 供給電圧]
        type: voltages
      max_demand:
        clause: 12(1)一
        label: {ja: 最大電力, en: Maximum demand}
        headers: [最大需要電力]
        unit: kW
        min: 0 kW
      total_contract_power:
        clause: 12(1)二
        label: {ja: 延契約電力, en: "Contract power, summed over the months"}
        headers: [延べ契約電力]
        unit: kW
        min: 0 kW
      summer_peak:
        clause: 12(1)三
        label: {ja: 夏期尖頭時責任電力, en: Demand at the summer peak}
        headers: [夏期尖頭, 夏期ピーク, 夏季ピーク]
        unit: kW
        min: 0 kW
      winter_peak:
        clause: 12(1)四
        label: {ja: 冬期尖頭時責任電力, en: Demand at the winter peak}
        headers: [冬期尖頭, 冬期ピーク, 冬季ピーク]
        unit: kW
        min: 0 kW
      sent_energy:
        clause: 12(1)五
        label: {ja: 発受電量, en: Energy sent}
        headers: [発受電電力量]
        unit: kWh
        min: 0 kWh
      contracts:
        clause: 12(1)六
        label: {ja: 口数, en: "Contracts, summed over the months"}
        headers: [契約口数, 件数]
        type: number
        min: 0
      energy:
        clause: 12(1)七
        label: {ja: 販売電力量, en: Energy sold in the cost period}
        headers: [販売量, 電力量]
        unit: kWh
        min: 0 kWh

  filed_customer_weights:
    clause: 12(2)
    label: {ja: 需要家費について届け出た値, en: Filed weights for customer cost}
    headers: [需要家費の届出値]
    about: {ja: 行のない需要種別には配分しない。, en: A class that is not listed gets nothing.}
    default: []
    routine: true
    key: voltage
    columns:
      voltage:
        label: {ja: 需要種別, en: Class}
        headers: [電圧, 電圧区分, 供給電圧]
        type: voltages
      weight:
        label: {ja: 比重, en: Weight}
        headers: [比率, 構成比, ウェイト]
        type: number
        min: 0

rules:
  customer_weights:
    clause: 12(2)
    label: {ja: 届け出た値の合計, en: Sum of the filed weights}
    value: sum(filed_customer_weights.weight)

  filed_customer_share:
    clause: 12(2)
    label: {ja: 届け出た値の割合, en: Share of the filed weights}
    each: classes
    unit: "%"
    reading: filed_weights_in_13_alone
    checks:
      - when: customer_weights == 0
        refuse: filed_customer_weights
        because: {ja: 比重の合計が 0 です, en: The weights add up to zero}
    value: sum(filed_customer_weights.weight where same voltage) / customer_weights

  all_max_demand:
    clause: 12(4)一
    label: {ja: 三需要種別の最大電力の合計, en: Maximum demand of all classes}
    value: sum(demand[voltage].max_demand for classes)

  max_demand_share:
    clause: 12(4)一
    label: {ja: 最大電力の割合, en: Share of maximum demand}
    each: classes
    unit: "%"
    checks:
      - when: all_max_demand == 0 kW
        refuse: demand
        because: {ja: 最大電力の合計が 0 です, en: Maximum demand adds up to zero}
    value: demand[voltage].max_demand / all_max_demand

  two_class_total_contract_power:
    clause: 12(4)二
    label: {ja: 二需要種別の延契約電力の合計, en: Contract power of the two classes}
    value: sum(demand[voltage].total_contract_power for two_classes)

  contract_power_share:
    clause: 12(4)二
    label: {ja: 延契約電力の割合（二需要種別）, en: Share of contract power in the two classes}
    each: two_classes
    unit: "%"
    checks:
      - when: two_class_total_contract_power == 0 kW
        refuse: demand
        because: {ja: 延契約電力の合計が 0 です, en: Contract power adds up to zero}
    value: demand[voltage].total_contract_power / two_class_total_contract_power

  all_summer_peak:
    clause: 12(4)三
    label: {ja: 三需要種別の夏期尖頭時責任電力の合計, en: Summer peak demand of all classes}
    value: sum(demand[voltage].summer_peak for classes)

  summer_share:
    clause: 12(4)三
    label: {ja: 夏期尖頭時責任電力の割合, en: Share of summer peak demand}
    each: classes
    unit: "%"
    checks:
      - when: all_summer_peak == 0 kW
        refuse: demand
        because: {ja: 夏期尖頭時責任電力の合計が 0 です, en: Summer peak demand adds up to zero}
    value: demand[voltage].summer_peak / all_summer_peak

  all_winter_peak:
    clause: 12(4)四
    label: {ja: 三需要種別の冬期尖頭時責任電力の合計, en: Winter peak demand of all classes}
    value: sum(demand[voltage].winter_peak for classes)

  winter_share:
    clause: 12(4)四
    label: {ja: 冬期尖頭時責任電力の割合, en: Share of winter peak demand}
    each: classes
    unit: "%"
    checks:
      - when: all_winter_peak == 0 kW
        refuse: demand
        because: {ja: 冬期尖頭時責任電力の合計が 0 です, en: Winter peak demand adds up to zero}
    value: demand[voltage].winter_peak / all_winter_peak

  all_sent_energy:
    clause: 12(4)五
    label: {ja: 三需要種別の発受電量の合計, en: Energy sent to all classes}
    value: sum(demand[voltage].sent_energy for classes)

  sent_energy_share:
    clause: 12(4)五
    label: {ja: 発受電量の割合, en: Share of energy sent}
    each: classes
    unit: "%"
    checks:
      - when: all_sent_energy == 0 kWh
        refuse: demand
        because: {ja: 発受電量の合計が 0 です, en: Energy sent adds up to zero}
    value: demand[voltage].sent_energy / all_sent_energy

  two_class_sent_energy:
    clause: 12(4)六
    label: {ja: 二需要種別の発受電量の合計, en: Energy sent to the two classes}
    value: sum(demand[voltage].sent_energy for two_classes)

  two_class_energy_share:
    clause: 12(4)六
    label: {ja: 発受電量の割合（二需要種別）, en: Share of energy sent in the two classes}
    each: two_classes
    unit: "%"
    checks:
      - when: two_class_sent_energy == 0 kWh
        refuse: demand
        because: {ja: 発受電量の合計が 0 です, en: Energy sent adds up to zero}
    value: demand[voltage].sent_energy / two_class_sent_energy

  three_class_share:
    clause: 12(5)一
    label: {ja: 2:1:1比, en: The 2:1:1 ratio}
    each: classes
    unit: "%"
    value: (max_demand_share * 2 + summer_share * 0.5 + winter_share * 0.5 + sent_energy_share * 1) / 4

  two_class_share:
    clause: 12(5)二
    label: {ja: 2:1比, en: The 2:1 ratio}
    each: classes
    unit: "%"
    applies: voltage != extra_high
    value: (contract_power_share * 2 + two_class_energy_share * 1) / 3

  all_contracts:
    clause: 12(6)一
    label: {ja: 三需要種別の口数の合計, en: Contract count of all classes}
    value: sum(demand[voltage].contracts for classes)

  contracts_share:
    clause: 12(6)一
    label: {ja: 口数の割合, en: Share of contract count}
    each: classes
    unit: "%"
    checks:
      - when: all_contracts == 0
        refuse: demand
        because: {ja: 口数の合計が 0 です, en: Contract count adds up to zero}
    value: demand[voltage].contracts / all_contracts

  added_customer_share:
    clause: 12(6)一
    label: {ja: 追加需要家費を配分する割合, en: Share of added customer cost}
    each: classes
    unit: "%"
    cases:
      - when: count(filed_customer_weights) > 0
        reading: filed_weights_in_13_alone
        value: contracts_share
        other: filed_customer_share
      - value: contracts_share

  all_energy:
    clause: 12(6)二
    label: {ja: 三需要種別の販売電力量の合計, en: Energy sold to all classes}
    value: sum(demand[voltage].energy for classes)

  energy_share:
    clause: 12(6)二
    label: {ja: 販売電力量の割合, en: Share of energy sold}
    each: classes
    unit: "%"
    checks:
      - when: all_energy == 0 kWh
        refuse: demand
        because: {ja: 販売電力量の合計が 0 です, en: Energy sold adds up to zero}
    value: demand[voltage].energy / all_energy

  demand_share:
    clause: 12
    label: {ja: 表が指す割合, en: The ratio that a table names}
    takes: {class: voltages, basis: demand_bases}
    unit: "%"
    cases:
      - when: basis == three_class
        value: classes[class].three_class_share
      - when: basis == two_class
        value: classes[class].two_class_share
      - when: basis == three_class_energy
        value: classes[class].sent_energy_share
      - when: basis == two_class_energy and class != extra_high
        value: classes[class].two_class_energy_share
      - when: basis == contract_count
        value: classes[class].added_customer_share
      - when: basis == low_only and class == low
        value: 100%
      - value: 0%

readings:
  filed_weights_in_13_alone:
    clause: 12(2)
    used: {ja: 需要家費について届け出た値は第13条第2項だけに使う, en: Filed customer weights act in Article 13(2) alone}
    why:
      ja: 中部の様式第7がそれに合う。ほかの届出値は送配電関連需要にそのまま入力する
      en: Chubu's Form 7 fits this. Any other filed value is simply entered in demand
    other: {ja: 第16条第3項と第20条第5項にも使う, en: They act in Articles 16(3) and 20(5) too}

results:
  - three_class_share
  - two_class_share

no_calculation:
  - clause: 12(3)
    ja: 様式の作成
    en: A form to fill in
