article: {clause: 20(3)イ(イ), ja: 電灯定額接続送電サービス, en: Flat-rate lighting service}

rules:
  flat_lighting_limit:
    clause: 20(3)イ(イ)a
    label: {ja: 総容量の上限, en: Largest total input}
    value: 400 VA

  is_lamp:
    clause: 20(3)イ(イ)d(a)
    label: {ja: 電灯料金の対象, en: Pays as a lamp}
    each: equipment
    value: type in [lamp, fluorescent, neon, slimline, mercury]

  lamp_prices:
    clause: 20(3)イ(イ)d(a)i
    label: {ja: 1灯の電灯料金, en: Monthly price of a lamp}
    columns:
      input:
        label: {ja: 入力, en: Input}
      price:
        label: {ja: 1灯の電灯料金, en: Monthly price of a lamp}
    table: |
      input    | price
      <= 10 W  | 39円49銭
      <= 20 W  | 78円97銭
      <= 40 W  | 157円94銭
      <= 60 W  | 236円91銭
      <= 100 W | 394円85銭

  large_lamp_price:
    clause: 20(3)イ(イ)d(a)i
    label: {ja: 100ワットまでごとの電灯料金, en: Price of a larger lamp for each 100 W}
    value: 394円85銭

  lamp_watts:
    clause: 20(3)イ(イ)d(a)ii
    label: {ja: 電灯の容量, en: Input of the lamp in W}
    each: equipment
    unit: W
    value: equipment_input * 1 W / 1 VA

  appliance_prices:
    clause: 20(3)イ(イ)d(b)
    label: {ja: 1機器の小型機器料金, en: Monthly price of an appliance}
    columns:
      input:
        label: {ja: 入力, en: Input}
      price:
        label: {ja: 1機器の小型機器料金, en: Monthly price of an appliance}
    table: |
      input     | price
      <= 50 VA  | 117円79銭
      <= 100 VA | 235円57銭

  large_appliance_price:
    clause: 20(3)イ(イ)d(b)
    label: {ja: 100ボルトアンペアまでごとの小型機器料金, en: Price of a larger appliance for each 100 VA}
    value: 235円57銭

  equipment_charge:
    clause: 20(3)イ(イ)d
    label: {ja: 1台1か月の料金, en: Price of one unit for a month}
    each: equipment
    unit: 円
    applies: service == lighting_flat
    cases:
      - when: is_lamp and lamp_watts <= 100 W
        clause: 20(3)イ(イ)d(a)i
        value: lamp_prices[lamp_watts].price
      - when: is_lamp
        clause: 20(3)イ(イ)d(a)i
        reading: steps_count_whole_input
        value: round_up(lamp_watts / 100 W, 1) * large_lamp_price
        other: round_up((lamp_watts - 100 W) / 100 W, 1) * large_lamp_price
      - when: equipment_input <= 100 VA
        clause: 20(3)イ(イ)d(b)
        value: appliance_prices[equipment_input].price
      - clause: 20(3)イ(イ)d(b)
        reading: steps_count_whole_input
        value: round_up(equipment_input / 100 VA, 1) * large_appliance_price
        other: round_up((equipment_input - 100 VA) / 100 VA, 1) * large_appliance_price

  equipment_line_charge:
    clause: 20(3)イ(イ)d
    label: {ja: 契約負荷設備ごとの料金, en: Charge for one kind of equipment}
    each: equipment_in_use
    cases:
      - when: is_lamp
        clause: 20(3)イ(イ)d(a)i
        label: {ja: 電灯料金, en: Lamps}
        note: {ja: "{count} 灯 × {equipment_charge}", en: "{count} × {equipment_charge}"}
        value: count * equipment_charge
      - clause: 20(3)イ(イ)d(b)
        label: {ja: 小型機器料金, en: Small appliances}
        note: {ja: "{count} 台 × {equipment_charge}", en: "{count} × {equipment_charge}"}
        value: count * equipment_charge

  lighting_flat_charge:
    clause: 20(3)イ(イ)d
    label: {ja: 電灯定額接続送電サービス料金, en: Flat lighting charge}
    checks:
      - when: equipment_total > flat_lighting_limit
        refuse: equipment
        because:
          ja: 総容量 {equipment_total} が、電灯定額の上限 {flat_lighting_limit} をこえています
          en: The equipment comes to {equipment_total}, and flat lighting is for {flat_lighting_limit} at most
    value: sum(equipment_in_use.equipment_line_charge)

readings:
  steps_count_whole_input:
    clause: 20(3)イ(イ)d
    used:
      ja: 「までごとに」は容量の全体を切り上げて数える（101 W は2単位）
      en: A price by the step counts the whole input, rounded up, so 101 W is two steps
    why: {ja: こう読むと料金の区分が切れ目なくつながる, en: The brackets then join up}
    other: {ja: 区分をこえる部分だけを数える, en: Only the part above the bracket is counted}

results: [equipment_charge]

no_calculation:
  - {clause: 20(3)イ(イ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(イ)e, ja: 電流制限器と、協議による他のサービスの適用, en: "A limiter, and another service by agreement"}
