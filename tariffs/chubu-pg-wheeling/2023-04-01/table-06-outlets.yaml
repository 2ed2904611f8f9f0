article: {clause: 別表6, ja: 契約負荷設備の総容量の算定, en: Total input of the equipment}

facts:
  outlets:
    clause: 別表6(1)
    label: {ja: 差込口の数, en: Number of outlets}
    about: {ja: 電灯臨時接続送電サービスだけで使う。, en: Read for lighting_temporary only.}
    type: number
    min: 0
    require: outlets == round(outlets, 1)
    because: {ja: 差込口の数は 0 以上の整数です, en: The number of outlets is a whole number}

  residential_premises:
    clause: 別表6(1)ロ(イ)
    label: {ja: 住宅・寮・病院・学校・寺院など, en: "A home, dormitory, hospital, school or temple"}
    type: yes_no

rules:
  equipment_units:
    clause: 別表6(1)
    label: {ja: 電気機器の数, en: Number of units}
    value: sum(equipment_in_use.count)

  larger_units:
    clause: 別表6(1)イ
    label: {ja: 入力の順で先に来る台数, en: Units that rank ahead by input}
    each: equipment_in_use
    value: running(equipment_in_use.count by equipment_input descending) - count

  plugged_units:
    clause: 別表6(1)イ
    label: {ja: 差込口に収まる台数, en: Units that find an outlet}
    each: equipment_in_use
    value: max(0, min(count, outlets - larger_units))

  spare_outlet_input:
    clause: 別表6(1)ロ
    label: {ja: 余る差込口1つの容量, en: Input counted for each spare outlet}
    cases:
      - when: residential_premises
        clause: 別表6(1)ロ(イ)
        value: 50 VA
      - clause: 別表6(1)ロ(ロ)
        value: 100 VA

  equipment_input_sum:
    clause: 別表6(1)
    label: {ja: 入力の合計, en: Sum of the inputs}
    value: sum(count * equipment_input for equipment_in_use)

  equipment_total:
    clause: 別表6(1)
    label: {ja: 契約負荷設備の総容量, en: Total input}
    unit: VA
    cases:
      - when: service_on_day != lighting_temporary or not given(outlets) or outlets == equipment_units
        value: equipment_input_sum
      - when: equipment_units > outlets
        clause: 別表6(1)イ
        value: sum(plugged_units * equipment_input for equipment_in_use)
      - clause: 別表6(1)ロ
        value: equipment_input_sum + (outlets - equipment_units) * spare_outlet_input

results: [equipment_total]

no_calculation:
  - {clause: 別表6(2), ja: 推定した総容量を1行として書く, en: An estimate is entered as one row}
