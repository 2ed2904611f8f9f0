article: {clause: 別表4, ja: 負荷設備の入力換算容量, en: Input of equipment}

facts:
  equipment:
    clause: 20(3)イ(イ)c
    label: {ja: 契約負荷設備, en: Contracted equipment}
    headers: [負荷設備]
    key: name
    columns:
      name:
        label: {ja: 名称, en: Name}
        headers: [機器, 機器名, 設備, 設備名]
        type: text
      type:
        clause: 別表4
        label: {ja: 種類, en: Type}
        headers: [種別, 機器の種類]
        choices:
          lamp: {ja: 電灯（入力 W または VA）, en: "lamp (input, W or VA)"}
          fluorescent: {ja: けい光灯（管灯の定格消費電力の合計 W）, en: "fluorescent lamp (its tubes' W, added up)", words: [蛍光灯]}
          neon: {ja: ネオン管灯（2次電圧 V）, en: "neon tube (secondary voltage, V)"}
          slimline: {ja: スリムラインランプ（管の長さ mm）, en: "slimline lamp (tube length, mm)"}
          mercury: {ja: 水銀灯（出力 W）, en: "mercury lamp (output, W)"}
          appliance: {ja: 入力のわかる機器（VA または W）, en: "any machine of known input (VA or W)"}
          single_phase_motor: {ja: 単相誘導電動機（出力 W）, en: "single-phase motor (output, W)"}
          single_phase_motor_hp: {ja: 単相誘導電動機（馬力）, en: single-phase motor (horsepower)}
          three_phase_motor: {ja: 3相誘導電動機（出力 kW）, en: "three-phase motor (output, kW)", words: [三相誘導電動機, 三相モーター]}
          three_phase_motor_hp: {ja: 3相誘導電動機（馬力）, en: three-phase motor (horsepower)}
          xray_therapy: {ja: 治療用レントゲン装置（1次入力 kVA）, en: "therapy X-ray set (primary input, kVA)"}
          xray_diagnostic: {ja: 診察用レントゲン装置（管電圧 kVp）, en: "diagnostic X-ray set (tube voltage, kVp)"}
          xray_capacitor: {ja: 蓄電器放電式レントゲン装置（マイクロファラッド）, en: capacitor X-ray set (microfarads)}
          welder: {ja: 電気溶接機（1次入力 kVA）, en: "welder (primary input, kVA)", words: [溶接機]}
          test_circuit: {ja: 試験用の回路（しゃ断器の A）, en: test circuit (its breaker's A)}
      rating:
        clause: 別表4
        label: {ja: 定格, en: Rating}
        headers: [容量, 定格値]
        about: {ja: 単位は種類ごとに決まっている。, en: In the unit that its type names.}
        type: number
        above: 0
      count:
        label: {ja: 台数, en: Units}
        headers: [数量, 個数, 灯数]
        type: number
        default: 1
        routine: true
        min: 0
        require: count == round(count, 1)
        because: {ja: 台数は 0 以上の整数です, en: The number of units is a whole number}
      high_power_factor:
        clause: 別表4
        label: {ja: 高力率型, en: High power factor type}
        headers: [高力率]
        type: yes_no
        default: false
      spare:
        clause: 別表4(5)ハ
        label: {ja: 予備設備, en: A spare}
        headers: [予備]
        type: yes_no
        default: false
        routine: true
      tube_current:
        clause: 別表4(3)
        label: {ja: 管電流, en: Tube current}
        headers: [定格管電流]
        about: {ja: 診察用レントゲン装置だけに書く。, en: For a diagnostic X-ray set only.}
        unit: mA
        above: 0 mA

rules:
  neon_inputs:
    clause: 別表4(1)ロ
    label: {ja: ネオン管灯の換算容量, en: Input of a neon tube}
    columns:
      secondary:
        label: {ja: 2次電圧, en: Secondary voltage}
      high_factor:
        label: {ja: 高力率型の入力, en: Input at a high power factor}
      low_factor:
        label: {ja: 低力率型の入力, en: Input at a low power factor}
      watts:
        label: {ja: 入力（ワット）, en: Input in W}
    table: |
      secondary | high_factor | low_factor | watts
      3,000 V   | 30 VA       | 80 VA      | 30 W
      6,000 V   | 60 VA       | 150 VA     | 60 W
      9,000 V   | 100 VA      | 220 VA     | 100 W
      12,000 V  | 140 VA      | 300 VA     | 140 W
      15,000 V  | 180 VA      | 350 VA     | 180 W

  slimline_inputs:
    clause: 別表4(1)ハ
    label: {ja: スリムラインランプの換算容量, en: Input of a slimline lamp}
    columns:
      tube_length:
        label: {ja: 管の長さ, en: Tube length}
      volt_amperes:
        label: {ja: 入力（ボルトアンペア）, en: Input in VA}
      watts:
        label: {ja: 入力（ワット）, en: Input in W}
    table: |
      tube_length | volt_amperes | watts
      <= 999 mm   | 40 VA        | 40 W
      <= 1,149 mm | 60 VA        | 60 W
      <= 1,556 mm | 70 VA        | 70 W
      <= 1,759 mm | 80 VA        | 80 W
      <= 2,368 mm | 100 VA       | 100 W

  mercury_inputs:
    clause: 別表4(1)ニ
    label: {ja: 水銀灯の換算容量, en: Input of a mercury lamp}
    like: neon_inputs
    columns:
      output:
        label: {ja: 出力, en: Output}
    table: |
      output     | high_factor | low_factor | watts
      <= 40 W    | 60 VA       | 130 VA     | 50 W
      <= 60 W    | 80 VA       | 170 VA     | 70 W
      <= 80 W    | 100 VA      | 190 VA     | 90 W
      <= 100 W   | 150 VA      | 200 VA     | 130 W
      <= 125 W   | 160 VA      | 290 VA     | 145 W
      <= 200 W   | 250 VA      | 400 VA     | 230 W
      <= 250 W   | 300 VA      | 500 VA     | 270 W
      <= 300 W   | 350 VA      | 550 VA     | 325 W
      <= 400 W   | 500 VA      | 750 VA     | 435 W
      <= 700 W   | 800 VA      | 1,200 VA   | 735 W
      <= 1,000 W | 1,200 VA    | 1,750 VA   | 1,005 W

  single_phase_motor_inputs:
    clause: 別表4(2)イ(ロ)
    label: {ja: 単相誘導電動機の換算容量, en: Input of a single-phase motor}
    like: mercury_inputs
    table: |
      output   | high_factor | low_factor
      <= 35 W  | -           | 160 VA
      <= 45 W  | -           | 180 VA
      <= 65 W  | -           | 230 VA
      <= 100 W | 250 VA      | 350 VA
      <= 200 W | 400 VA      | 550 VA
      <= 400 W | 600 VA      | 850 VA
      <= 550 W | 900 VA      | 1,200 VA
      <= 750 W | 1,000 VA    | 1,400 VA

  diagnostic_xray_inputs:
    clause: 別表4(3)
    label: {ja: 診察用レントゲン装置の換算容量, en: Input of a diagnostic X-ray set}
    key: [peak_voltage, current]
    columns:
      peak_voltage:
        label: {ja: 最高定格管電圧, en: Peak tube voltage}
      current:
        label: {ja: 管電流, en: Tube current}
      input:
        label: {ja: 換算容量, en: Input}
    table: |
      peak_voltage | current     | input
      <= 95 kV     | <= 20 mA    | 1 kVA
      <= 95 kV     | <= 30 mA    | 1.5 kVA
      <= 95 kV     | <= 50 mA    | 2 kVA
      <= 95 kV     | <= 100 mA   | 3 kVA
      <= 95 kV     | <= 200 mA   | 4 kVA
      <= 95 kV     | <= 300 mA   | 5 kVA
      <= 95 kV     | <= 500 mA   | 7.5 kVA
      <= 95 kV     | <= 1,000 mA | 10 kVA
      <= 100 kV    | <= 200 mA   | 5 kVA
      <= 100 kV    | <= 300 mA   | 6 kVA
      <= 100 kV    | <= 500 mA   | 8 kVA
      <= 100 kV    | <= 1,000 mA | 13.5 kVA
      <= 125 kV    | <= 500 mA   | 9.5 kVA
      <= 125 kV    | <= 1,000 mA | 16 kVA
      <= 150 kV    | <= 500 mA   | 11 kVA
      <= 150 kV    | <= 1,000 mA | 19.5 kVA

  capacitor_xray_inputs:
    clause: 別表4(3)
    label: {ja: 蓄電器放電式レントゲン装置の換算容量, en: Input of a capacitor X-ray set}
    columns:
      microfarads:
        label: {ja: コンデンサ容量（µF）, en: Capacitance (µF)}
      input:
        label: {ja: 換算容量, en: Input}
    table: |
      microfarads | input
      <= 0.75     | 1 kVA
      <= 1.5      | 2 kVA
      <= 3        | 3 kVA

  input_column:
    clause: 別表4
    label: {ja: 力率の型, en: Column for its power factor}
    each: equipment
    choices:
      high_factor: {ja: 高力率型, en: high power factor}
      low_factor: {ja: 低力率型, en: low power factor}
    cases:
      - when: high_power_factor
        value: high_factor
      - value: low_factor

  input_in_va:
    clause: 別表4
    label: {ja: 入力（ボルトアンペア）, en: Input in VA}
    about: {ja: 換算容量が1欄だけの機器は 1 kW を 1 kVA とする。, en: "Where the table has one column, 1 kW is 1 kVA."}
    each: equipment
    unit: VA
    by: type
    cases:
      lamp, appliance: rating * 1 VA
      fluorescent:
        - when: high_power_factor
          clause: 別表4(1)イ
          value: rating * 1 VA * 150%
        - clause: 別表4(1)イ
          value: rating * 1 VA * 200%
      neon:
        clause: 別表4(1)ロ
        value: neon_inputs[rating * 1 V][input_column]
      slimline:
        clause: 別表4(1)ハ
        value: slimline_inputs[rating * 1 mm].volt_amperes
      mercury:
        clause: 別表4(1)ニ
        value: mercury_inputs[rating * 1 W][input_column]
      single_phase_motor_hp:
        clause: 別表4(2)イ(イ)
        value: rating * 1 kVA * 100.0%
      single_phase_motor:
        clause: 別表4(2)イ(ロ)
        value: single_phase_motor_inputs[rating * 1 W][input_column]
      three_phase_motor_hp:
        clause: 別表4(2)ロ
        value: rating * 1 kVA * 93.3%
      three_phase_motor:
        clause: 別表4(2)ロ
        value: rating * 1 kVA * 125.0%
      xray_therapy:
        clause: 別表4(3)
        value: rating * 1 kVA
      xray_diagnostic:
        clause: 別表4(3)
        value: diagnostic_xray_inputs[rating * 1 kV, tube_current].input
      xray_capacitor:
        clause: 別表4(3)
        value: capacitor_xray_inputs[rating].input
      welder:
        clause: 別表4(4)
        value: rating * 1 kVA * 70%
      test_circuit:
        clause: 21(2)イ(ロ)a
        value: breaker_capacity(rating * 1 A)

  is_read_in_watts:
    clause: 別表4
    label: {ja: ワットの欄による, en: The W column applies}
    each: equipment
    cases:
      - when: type in [lamp, appliance]
        value: false
      - reading: equipment_columns
        value: service_family == power and type in [fluorescent, neon, slimline, mercury, single_phase_motor]
        other: >-
          service_family == power and type in [fluorescent, neon, slimline, mercury, single_phase_motor]
          or service == lighting_flat and is_lamp

  input_in_watts:
    clause: 別表4
    label: {ja: 入力（ワット）, en: Input in W}
    each: equipment
    unit: W
    by: type
    cases:
      fluorescent:
        clause: 別表4(1)イ
        value: rating * 1 W * 125%
      neon:
        clause: 別表4(1)ロ
        value: neon_inputs[rating * 1 V].watts
      slimline:
        clause: 別表4(1)ハ
        value: slimline_inputs[rating * 1 mm].watts
      mercury:
        clause: 別表4(1)ニ
        value: mercury_inputs[rating * 1 W].watts
      single_phase_motor:
        - when: given(single_phase_motor_inputs[rating * 1 W])
          clause: 別表4(2)イ(ロ)
          value: rating * 1 W * 133.0%
        - value: blank
      lamp, appliance, single_phase_motor_hp, three_phase_motor, three_phase_motor_hp, xray_therapy, xray_diagnostic, xray_capacitor, welder, test_circuit: blank

  equipment_input:
    clause: 別表4
    label: {ja: 1台の入力, en: Input of one unit}
    about: {ja: 動力のサービスでは、同じ数値をワットと読む。, en: For a power service the same figure is in W.}
    each: equipment
    unit: VA
    cases:
      - when: is_read_in_watts and given(input_in_watts)
        value: whole_va(input_in_watts * 1 VA / 1 W)
      - when: not is_read_in_watts and given(input_in_va)
        value: whole_va(input_in_va)
      - refuse: equipment
        because:
          ja: "{name}（定格 {rating}）は別表4にありません。協議した入力を lamp か appliance として書いてください"
          en: "別表4 has no entry for {name}, rated {rating}. Give its agreed input as a lamp or an appliance"

  equipment_in_use:
    clause: 別表4(5)ハ
    label: {ja: 予備を除く契約負荷設備, en: Equipment apart from spares}
    value: equipment where not spare

readings:
  equipment_columns:
    clause: 別表4
    used:
      ja: 電灯は VA の欄、動力は W の欄により、1台ごとに四捨五入する
      en: Lighting services read the VA columns and power services the W columns, and each unit is rounded
    why:
      ja: 契約の単位がそれぞれ違う。1欄だけの機器は 1 kVA を 1 kW とし、単相の1馬力は 1 kW とする
      en: Each contract has its own unit. With one column 1 kVA is 1 kW, and one single-phase horsepower is 1 kW
    other: {ja: 定額の電灯には W の欄を使う, en: Flat-rate lamps read the W columns}

results: [equipment_input]

no_calculation:
  - {clause: 別表4(5)イ, ja: 協議した入力を1行として書く, en: An agreed input is entered as one row}
  - {clause: 別表4(5)ロ, ja: 表示灯は動力とあわせて1行に書く, en: A pilot lamp is entered in one row with its machine}
