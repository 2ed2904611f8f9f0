article: {clause: 73, ja: 一般供給設備の工事費負担金, en: Contribution for ordinary supply facilities}

results:
  - supply_works_charge
  - general_works_charge
  - overhead_excess_length
  - underground_excess_length
  - extra_high_line_cost

no_calculation:
  - clause: 73(2)ロ
    ja: 3年以内の既設設備の利用分は、新設の区間として入力する
    en: Recent facilities that are newly used are listed as new sections

readings:
  extra_high_price_by_metre:
    clause: 73(2)イ(イ)
    used:
      ja: 100 m 当たりの単価は 1 m 単位で比例させ、20%は地中の張替えだけに適用する
      en: The price per 100 m runs pro rata by the metre, and the 20% is for underground restringing only
    why:
      ja: 張替えのなお書はbの表の下にあり、添架には触れていない。
      en: The note on restringing stands under table b, and does not mention added lines.
    other: {ja: 区間ごとのこう長を 100 m 単位に切り上げる, en: Each 100 m begun of a section is charged}

facts:
  joint_points:
    clause: 73(1)ロ(イ)
    label: {ja: 一括して算定する供給地点の数, en: Points that apply together}
    type: number
    default: 1
    routine: true
    min: 1

  spot_network_lines:
    clause: 73(2)イ(イ)c
    label: {ja: スポットネットワーク方式の利用回線数, en: Lines of a spot network}
    type: number
    min: 2

  added_standby_power:
    clause: 73(3)
    label: {ja: 新増加契約電力のうち不足電力の補給分, en: Standby part of the added power}
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW
    max: added_power
    because: {ja: 補給分は新増加契約電力の内数です, en: Standby power is a part of the added power}

rules:
  supply_works_charge:
    clause: 69(2)
    label: {ja: 供給地点の工事費負担金, en: Contribution for a supply point's connection}
    reading: contribution_cut_once
    value: whole_yen(general_works_charge + special_works_charge + change_works_charge)
    other: whole_yen(general_works_charge) + whole_yen(special_works_charge) + whole_yen(change_works_charge)

  general_works_charge:
    clause: 73
    label: {ja: 一般供給設備の工事費負担金, en: Contribution for ordinary facilities}
    cases:
      - when: special_zone
        clause: 76(8)
        reading: zone_replaces_general_charge
        value: 0円
      - when: urban_development and replaces_general_charge
        clause: 74(1)ロ(ロ)
        reading: zone_replaces_general_charge
        note: {ja: 市街地開発事業等の地中化の金額がこれに代わる, en: The charge for undergrounding in an urban development replaces it}
        value: 0円
      - when: not has_sections(standard)
        note: {ja: 標準設計の区間がない, en: No section of the standard design is listed}
        value: 0円
      - when: connection_class != extra_high
        clause: 73(1)イ
        value: overhead_excess_charge + underground_excess_charge
      - when: extra_high_line_cost > grid_share_of_line
        clause: 73(2)イ
        value: extra_high_line_cost - grid_share_of_line
      - clause: 73(2)イ
        note:
          ja: 工事費 {extra_high_line_cost} は当社負担額 {grid_share_of_line} 以下である
          en: The cost of {extra_high_line_cost} is within the grid's share of {grid_share_of_line}
        value: 0円

  line_terms:
    clause: 73(1)イ
    label: {ja: 低圧と高圧の無償こう長と単価, en: Free lengths and rates at low and high voltage}
    columns:
      route:
        label: {ja: 区分, en: Route}
        type: line_routes
      free:
        label: {ja: 無償こう長, en: Free length}
        unit: m
      rate:
        label: {ja: 超過こう長の単価, en: Rate for the excess}
        unit: 円/m
      reused:
        label: {ja: 張替えまたは添架の換算率, en: Share counted of a restrung or added line}
        unit: "%"
    table: |
      route       | free    | rate           | reused
      overhead    | 1,000 m | 3,410円00銭/m  | 60%
      underground | 150 m   | 27,500円00銭/m | 20%

  section_new_length:
    clause: 73(1)イ
    label: {ja: 新設とみなすこう長, en: Length counted as new}
    each: line_sections
    by: work
    cases:
      new: section_length
      restring, added:
        clause: 73(1)イなお書
        value: section_length * line_terms[route].reused

  route_length:
    clause: 73(1)イ
    label: {ja: 工事こう長, en: Length of the works}
    takes: {wanted: line_purposes, way: line_routes}
    value: round(sum(line_sections.section_own_length where purpose == wanted and route == way), 1 m)

  overhead_excess_charge:
    clause: 73(1)イ
    label: {ja: 架空の超過こう長, en: Overhead line past the free length}
    value: overhead_excess_length * line_terms[overhead].rate

  underground_excess_charge:
    clause: 73(1)イ
    label: {ja: 地中の超過こう長, en: Underground line past the free length}
    value: underground_excess_length * line_terms[underground].rate

  free_length:
    clause: 73(1)ロ(イ)
    label: {ja: 無償こう長, en: Free length}
    takes: {way: line_routes}
    cases:
      - when: housing_estate
        clause: 77(6)
        value: line_terms[way].free * estate_points_counted
      - value: line_terms[way].free * joint_points

  section_own_length:
    clause: 73(1)ロ(ロ)
    label: {ja: この供給地点の分のこう長, en: This point's share of the section}
    each: line_sections
    value: section_new_length / shared_by

  underground_excess_length:
    clause: 73(1)ハ(イ)
    label: {ja: 無償こう長をこえる地中のこう長, en: Underground excess length}
    unit: m
    value: max(0 m, route_length(standard, underground) - free_length(underground))

  overhead_free_length_left:
    clause: 73(1)ハ(ロ)
    label: {ja: 架空に使える無償こう長, en: Free length left for the overhead line}
    applies: route_length(standard, underground) < free_length(underground)
    cases:
      - clause: 73(1)ハ(ロ)ただし書
        value: >-
          (free_length(underground) - route_length(standard, underground))
          * (free_length(overhead) / free_length(underground))

  overhead_excess_length:
    clause: 73(1)ハ(ロ)
    label: {ja: 無償こう長をこえる架空のこう長, en: Overhead excess length}
    unit: m
    reading: route_length_rounded
    value: max(0 m, route_length(standard, overhead) - overhead_free_length_left)
    other: round(max(0 m, route_length(standard, overhead) - overhead_free_length_left), 1 m)

  extra_high_line_cost:
    clause: 73(2)イ(イ)
    label: {ja: 特別高圧の供給側接続設備の工事費, en: Cost of an extra-high-voltage line}
    applies: not has_sections(standard) or connection_class == extra_high
    value: sum(line_sections.extra_high_section_cost where purpose == standard)

  extra_high_overhead_rates:
    clause: 73(2)イ(イ)a
    label: {ja: 架空の工事こう長 100 m 当たりの単価, en: Overhead rates for 100 m}
    columns:
      voltage:
        label: {ja: 標準電圧, en: Standard voltage}
      rate:
        label: {ja: 架空 100 m 当たりの単価, en: Overhead rate for 100 m}
    table: |
      voltage              | rate
      [20,000 V, 30,000 V] | 363円00銭/kW
      70,000 V             | 165円00銭/kW
      140,000 V            | 88円00銭/kW

  extra_high_underground_rates:
    clause: 73(2)イ(イ)b
    label: {ja: 地中の工事こう長 100 m 当たりの単価, en: Underground rates for 100 m}
    like: extra_high_overhead_rates
    columns:
      rate:
        label: {ja: 地中 100 m 当たりの単価, en: Underground rate for 100 m}
    table: |
      voltage              | rate
      [20,000 V, 30,000 V] | 638円00銭/kW
      70,000 V             | 451円00銭/kW
      140,000 V            | 242円00銭/kW

  priced_section_length:
    clause: 73(2)イ(イ)
    label: {ja: 区間の工事こう長, en: Length of the section}
    each: line_sections
    reading: extra_high_price_by_metre
    value: section_length
    other: round_up(section_length, 100 m)

  extra_high_section_rate:
    clause: 73(2)イ(イ)
    label: {ja: 区間の 100 m 当たりの単価, en: The section's rate for 100 m}
    each: line_sections
    reading: extra_high_price_by_metre
    checks:
      - when: not given(extra_high_overhead_rates[rated_voltage])
        refuse: connection_voltage
        because:
          ja: "{connection_voltage} の単価は73(2)イ(イ)にありません"
          en: "73(2)イ(イ) has no rate for {connection_voltage}"
    by: route
    cases:
      overhead:
        clause: 73(2)イ(イ)a
        value: extra_high_overhead_rates[rated_voltage].rate
      underground:
        - when: work == restring
          clause: 73(2)イ(イ)b
          value: extra_high_underground_rates[rated_voltage].rate * 20%
        - clause: 73(2)イ(イ)b
          value: extra_high_underground_rates[rated_voltage].rate

  spot_network_rate:
    clause: 73(2)イ(イ)c
    label: {ja: スポットネットワーク方式の工事費相当額, en: Rate for a spot network}
    each: line_sections
    value: extra_high_section_rate * (100% + 20% * (spot_network_lines - 1))

  extra_high_section_cost:
    clause: 73(2)イ(イ)
    label: {ja: 供給側接続設備, en: Connecting line}
    each: line_sections
    by: route
    cases:
      overhead:
        clause: 73(2)イ(イ)a
        label: {ja: 架空供給側接続設備, en: Overhead line}
        value: extra_high_section_rate * (priced_section_length / 100 m) * general_added_power
      underground:
        - when: not given(spot_network_lines)
          clause: 73(2)イ(イ)b
          label: {ja: 地中供給側接続設備, en: Underground line}
          value: extra_high_section_rate * (priced_section_length / 100 m) * general_added_power
        - clause: 73(2)イ(イ)c
          label: {ja: スポットネットワーク方式の地中線, en: Spot-network line}
          value: spot_network_rate * (priced_section_length / 100 m) * general_added_power / (spot_network_lines - 1)

  grid_share_of_line:
    clause: 73(2)イ(ロ)
    label: {ja: 当社負担額, en: The grid's share}
    value: general_added_power * 5,500円00銭/kW

  general_added_power:
    clause: 73(3)
    label: {ja: 補給分を除く新増加契約電力, en: Added power without standby}
    value: billed_added_power - whole_kw(added_standby_power)
