article: {clause: 32(1), ja: 発電量調整受電電力量とその計画, en: Energy received from generators and its plan}

results:
  - plant_received_power
  - received_energy
  - planned_received_power
  - planned_received_energy

readings:
  settlement_meter_rounding:
    clause: 6(4)
    used:
      ja: 高圧以上は計量器ごとの30分値を先に四捨五入し、接続対象電力量は全地点の合計を1回だけ四捨五入する
      en: Above low voltage each metered half-hour is rounded first, and target energy once over all points
    why:
      ja: 端数を残すのは低圧の30分値だけであり、32(10)は接続対象電力量を全地点の合計として定める。仕訳した電力量やバイオマス分も計量値と同じに扱う。
      en: Only low-voltage half-hours keep their fractions, and 32(10) defines target energy as the sum over points. A second meter's or a biomass share counts as a metered value.
    other:
      ja: 接続対象電力量を地点ごと（需要抑制中はベースラインごと）に四捨五入する
      en: Target energy is rounded for each point, or for each baseline that is reducing

choices:
  feed_in_sources:
    none: {ja: 該当なし, en: Not a feed-in group, words: [なし, 非FIT]}
    own_contract: {ja: 契約者の特定契約, en: The contractor's own feed-in contract}
    grid_wholesale: {ja: 当社との卸供給, en: Wholesale from the grid company}
    other_wholesale: {ja: 特定送配電事業者との卸供給, en: Wholesale from a specified transmission company}

facts:
  generation_groups:
    clause: 15(4)
    label: {ja: 発電バランシンググループ, en: Generation balancing groups}
    headers: [発電BG]
    key: group
    columns:
      group:
        label: {ja: グループ, en: Group}
        headers: [グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: text
      balancing:
        clause: 32(2)イ
        label: {ja: 調整電源, en: Balancing source}
        headers: [調整電源かどうか, 調整電源の別]
        type: yes_no
        default: false
        routine: true
      fit_source:
        clause: 附則5(1)
        label: {ja: 特例発電バランシンググループの種別, en: Source of feed-in power}
        headers: [FIT特例, 特例種別, 特例BGの種別]
        type: feed_in_sources
        default: none
        routine: true
      grid_forecast:
        clause: 附則5(5)
        label: {ja: 当社が決定する発電計画の希望, en: Asks for the grid's forecast}
        headers: [発電計画の決定希望]
        type: yes_no
        default: false
        routine: true
      cofiring_since_2016:
        clause: 附則5(5)
        label: {ja: 2016年4月1日以降の特定契約による混焼バイオマス, en: Co-fired biomass contracted since April 2016}
        headers: [混焼バイオマス]
        type: yes_no
        default: false
        routine: true
      forecast_error_rate:
        clause: 附則5(5)ホ
        label: {ja: 再生可能エネルギー予測誤差対応単価, en: Forecast-error rate}
        headers: [予測誤差対応単価, 再エネ予測誤差対応単価]
        unit: 円/kWh
        usual: {min: -100円/kWh, max: 100円/kWh}

  plants:
    clause: 32(2)
    label: {ja: 受電地点, en: Plants}
    headers: [発電所, 発電所一覧]
    key: plant
    columns:
      plant:
        label: {ja: 受電地点, en: Plant}
        headers: [受電地点特定番号, 地点, 発電所, 発電所名, 電源名]
        type: text
      group:
        clause: 15(4)
        label: {ja: 発電バランシンググループ, en: Group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: generation_groups
      voltage:
        clause: 6(4)
        label: {ja: 受電電圧, en: Voltage}
        headers: [電圧, 電圧区分]
        type: voltages
      second_group:
        clause: 附則8(2)
        label: {ja: 同一計量するもう1つのグループ, en: Second group on the same meter}
        headers: [第2グループ, 第2BG]
        type: generation_groups
      biomass_ratio:
        clause: 附則5(8)イ
        label: {ja: バイオマス比率, en: Biomass ratio}
        headers: [バイオマス割合, バイオ比率]
        unit: "%"
        min: 0%
        max: 100%
        usual: {above: 1%, or_zero: true}

  generation_meter:
    clause: 32(2)
    label: {ja: 受電地点で計量された電力量, en: Energy metered at the plants}
    headers: [発電実績]
    layout: half_hourly
    key: [start, plant]
    columns:
      plant:
        label: {ja: 受電地点, en: Plant}
        headers: [受電地点特定番号, 地点, 発電所, 発電所名, 電源名]
        type: plants
      energy:
        label: {ja: 電力量, en: Energy}
        headers: [発電電力量, 発電量, 受電電力量, 発電実績, 実績値, 計量値]
        unit: kWh
        min: 0 kWh
        max: 3,000,000 kWh
        usual:
          require: energy not in [65535 kWh, 99999 kWh, 999999 kWh]
          because:
            ja: "{start} の値は、計量器のエラーコードかもしれません"
            en: "At {start}, it may be a meter's error code"
      second_energy:
        clause: 附則5(7)ハ
        label: {ja: もう1つのグループに仕訳する電力量, en: The part that goes to the second group}
        headers: [第2グループの電力量, 仕訳電力量]
        unit: kWh
        min: 0 kWh
        max: energy
        because: {ja: second_energy は energy の内数です, en: second_energy is a part of energy}

  generation_plan:
    clause: 32(4)
    label: {ja: 発電計画, en: Generation plan}
    headers: [発電計画値]
    layout: half_hourly
    key: [start, group]
    columns:
      group:
        label: {ja: 発電バランシンググループ, en: Group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: generation_groups
      energy:
        label: {ja: 計画値, en: Planned energy}
        headers: [計画, 計画電力量, 発電計画, 発電計画値]
        unit: kWh
        min: 0 kWh

rules:
  half_hour_as_metered:
    clause: 6(4)
    label: {ja: 端数処理後の30分値, en: A metered half-hour in its unit}
    takes: {energy: kWh, voltage: voltages}
    cases:
      - when: voltage == low
        clause: 6(4)ただし書
        value: energy
      - reading: settlement_meter_rounding
        value: whole_kwh(energy)

  plant_slots:
    clause: 32(1)
    label: {ja: 受電地点ごとの各30分, en: Half-hours of each plant}
    rows:
      start: imbalance_slots.start
      plant: plants

  plant_received_power:
    clause: 32(1)
    label: {ja: 発電量調整受電電力, en: Power received}
    each: plant_slots
    value: whole_kw(plant_metered_energy * 2 / 1 h)

  plant_metered_energy:
    clause: 32(2)
    label: {ja: 受電地点で計量された電力量, en: Energy metered at the plant}
    each: plant_slots
    value: half_hour_as_metered(generation_meter[start, plant].energy, plant.voltage)

  plant_group_energy:
    clause: 32(2)
    label: {ja: 所属するグループの分, en: The plant's energy in its own group}
    each: plant_slots
    cases:
      - when: given(plant.biomass_ratio)
        clause: 附則5(8)イ
        value: plant_biomass_energy
      - when: given(plant.second_group)
        value: plant_metered_energy - plant_second_energy
      - value: plant_metered_energy

  plant_second_energy:
    clause: 32(2)
    label: {ja: もう1つのグループの分, en: The plant's energy in its second group}
    each: plant_slots
    cases:
      - when: given(plant.biomass_ratio)
        clause: 附則5(8)ニ
        value: plant_metered_energy - plant_biomass_energy
      - when: plant.voltage == low
        clause: 附則5(7)ハ
        value: plant_second_meter_energy
      - clause: 附則8(2)
        value: plant_agreed_share

  group_slots:
    clause: 32(2)
    label: {ja: 発電バランシンググループごとの各30分, en: Half-hours of each generation group}
    rows:
      start: imbalance_slots.start
      group: generation_groups

  received_energy:
    clause: 32(2)
    label: {ja: 発電量調整受電電力量, en: Energy received}
    each: group_slots
    value: >-
      sum(plant_slots.plant_group_energy where same start and plant.group == this.group)
      + sum(plant_slots.plant_second_energy
      where given(plant.second_group) and same start and plant.second_group == this.group)

  planned_received_power:
    clause: 32(3)
    label: {ja: 発電量調整受電計画電力, en: Planned power received}
    each: group_slots
    value: whole_kw(planned_received_energy * 2 / 1 h)

  notified_group_plan:
    clause: 32(4)
    label: {ja: 通知された発電計画, en: The group's plan as notified}
    each: group_slots
    value: generation_plan[start, group].energy

  planned_received_energy:
    clause: 32(4)
    label: {ja: 発電量調整受電計画電力量, en: Planned energy received}
    each: group_slots
    cases:
      - when: imbalance_slots[start].is_generation_plan_mismatched
        clause: 別表7(1)
        value: deemed_group_plan
      - value: whole_kwh(notified_group_plan)
