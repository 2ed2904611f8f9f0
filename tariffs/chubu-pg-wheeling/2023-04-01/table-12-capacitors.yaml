article: {clause: 別表12, ja: 進相用コンデンサ取付容量基準, en: Sizes of power-factor capacitors}

results:
  - capacitor_size
  - capacitor_total

no_calculation:
  - clause: 別表12(3)
    ja: その他の機器は協議による
    en: Other machines are left to agreement

facts:
  capacitor_loads:
    clause: 別表12
    label: {ja: コンデンサを取り付ける機器, en: Machines that need a capacitor}
    headers: [コンデンサ取付機器]
    key: item
    columns:
      item:
        label: {ja: 機器, en: Item}
        headers: [設備, 設備名, 機器名, 名称]
        type: text
      kind:
        label: {ja: 種類, en: Kind}
        headers: [種別, 機器の種類]
        choices:
          single_phase_motor: {ja: 単相誘導電動機, en: Single-phase motor}
          top_runner_motor: {ja: 3相のトップランナーモータ, en: Three-phase Top Runner motor}
          three_phase_motor: {ja: その他の3相誘導電動機, en: Other three-phase motor, words: [三相誘導電動機, 三相モーター]}
          arc_welder: {ja: 交流アーク溶接機, en: Arc welder}
          resistance_welder: {ja: 交流抵抗溶接機, en: Resistance welder}
      output:
        clause: 別表12(1)
        label: {ja: 電動機の定格出力, en: A motor's rated output}
        headers: [出力, 定格出力]
        unit: kW
        above: 0 kW
      horsepower:
        clause: 別表12(1)イ(ロ)
        label: {ja: 3相電動機の馬力（定格出力に代えて）, en: A three-phase motor's horsepower in place of output}
        headers: [馬力]
        type: number
        above: 0
      voltage:
        clause: 別表12(1)イ(イ)
        label: {ja: 単相電動機の使用電圧, en: A single-phase motor's voltage}
        headers: [電圧, 使用電圧]
        unit: V
        above: 0 V
      poles:
        clause: 別表12(1)イ(ロ)a
        label: {ja: トップランナーモータの極数, en: A Top Runner motor's poles}
        headers: [極数]
        type: number
        above: 0
      input:
        clause: 別表12(2)
        label: {ja: 溶接機の最大入力, en: A welder's greatest input}
        headers: [入力, 最大入力]
        unit: kVA
        above: 0 kVA
      count:
        clause: 別表12(1)ロ
        label: {ja: 台数, en: How many}
        headers: [数量, 個数]
        type: number
        default: 1
        routine: true
        min: 0

rules:
  single_phase_capacitors:
    clause: 別表12(1)イ(イ)
    label: {ja: 単相誘導電動機のコンデンサ（µF）, en: Capacitors for single-phase motors (µF)}
    key: [voltage, output]
    columns:
      voltage:
        label: {ja: 使用電圧, en: Voltage}
      output:
        label: {ja: 定格出力, en: Rated output}
      at_60_hz:
        label: {ja: 60ヘルツの取付容量（µF）, en: Capacitor at 60 Hz (µF)}
      at_50_hz:
        label: {ja: 50ヘルツの取付容量（µF）, en: Capacitor at 50 Hz (µF)}
    table: |
      voltage | output  | at_60_hz | at_50_hz
      100 V   | 0.1 kW  | 40       | 50
      100 V   | 0.2 kW  | 50       | 75
      100 V   | 0.4 kW  | 75       | 75
      100 V   | 0.75 kW | 100      | 100
      200 V   | 0.1 kW  | 20       | 20
      200 V   | 0.2 kW  | 20       | 20
      200 V   | 0.4 kW  | 30       | 30
      200 V   | 0.75 kW | 40       | 40

  capacitor_motor_ratings:
    clause: 別表12(1)イ(ロ)
    label: {ja: 馬力と定格出力の対応, en: Horsepower and rated output}
    columns:
      horsepower:
        label: {ja: 馬力, en: Horsepower}
      output:
        label: {ja: 定格出力, en: Rated output}
    table: |
      horsepower | output
      0.25       | 0.2 kW
      0.5        | 0.4 kW
      1          | 0.75 kW
      2          | 1.5 kW
      3          | 2.2 kW
      5          | 3.7 kW
      7.5        | 5.5 kW
      10         | 7.5 kW
      15         | 11 kW
      20         | 15 kW
      25         | 18.5 kW
      30         | 22 kW
      40         | 30 kW
      50         | 37 kW

  capacitor_motor_output:
    clause: 別表12(1)イ(ロ)
    label: {ja: 3相誘導電動機の定格出力, en: Rated output of a three-phase motor}
    each: capacitor_loads
    cases:
      - when: not given(horsepower)
        value: output
      - when: given(capacitor_motor_ratings[horsepower])
        value: capacitor_motor_ratings[horsepower].output
      - refuse: capacitor_loads
        because:
          ja: "{item} の {horsepower} 馬力は別表12にありません"
          en: "Appended Table 12 has no entry for the {horsepower} horsepower of {item}"

  top_runner_capacitors:
    clause: 別表12(1)イ(ロ)a
    label: {ja: トップランナーモータのコンデンサ（µF）, en: Capacitors for Top Runner motors (µF)}
    key: [poles, output]
    like: single_phase_capacitors
    columns:
      poles:
        label: {ja: 極数, en: Poles}
    table: |
      poles | output  | at_60_hz | at_50_hz
      2     | 0.75 kW | 20       | 30
      2     | 1.5 kW  | 30       | 40
      2     | 2.2 kW  | 40       | 50
      2     | 3.7 kW  | 50       | 75
      2     | 5.5 kW  | 75       | 100
      2     | 7.5 kW  | 100      | 150
      2     | 11 kW   | 150      | 200
      2     | 15 kW   | 150      | 250
      2     | 18.5 kW | 200      | 300
      2     | 22 kW   | 250      | 300
      2     | 30 kW   | 300      | 500
      2     | 37 kW   | 400      | 600
      4     | 0.75 kW | 30       | 40
      4     | 1.5 kW  | 40       | 75
      4     | 2.2 kW  | 50       | 100
      4     | 3.7 kW  | 75       | 150
      4     | 5.5 kW  | 100      | 200
      4     | 7.5 kW  | 150      | 250
      4     | 11 kW   | 200      | 300
      4     | 15 kW   | 250      | 400
      4     | 18.5 kW | 300      | 500
      4     | 22 kW   | 400      | 800
      4     | 30 kW   | 500      | 900
      4     | 37 kW   | 700      | 1,200
      6     | 0.75 kW | 30       | 50
      6     | 1.5 kW  | 50       | 100
      6     | 2.2 kW  | 75       | 100
      6     | 3.7 kW  | 100      | 150
      6     | 5.5 kW  | 150      | 300
      6     | 7.5 kW  | 200      | 300
      6     | 11 kW   | 300      | 500
      6     | 15 kW   | 300      | 500
      6     | 18.5 kW | 400      | 700
      6     | 22 kW   | 400      | 800
      6     | 30 kW   | 500      | 1,200
      6     | 37 kW   | 750      | 1,300

  three_phase_capacitors:
    clause: 別表12(1)イ(ロ)b
    label: {ja: その他の3相誘導電動機のコンデンサ（µF）, en: Capacitors for other three-phase motors (µF)}
    key: output
    like: single_phase_capacitors
    table: |
      output  | at_60_hz | at_50_hz
      0.2 kW  | 10       | 15
      0.4 kW  | 15       | 20
      0.75 kW | 20       | 30
      1.5 kW  | 30       | 40
      2.2 kW  | 40       | 50
      3.7 kW  | 50       | 75
      5.5 kW  | 75       | 100
      7.5 kW  | 100      | 150
      11 kW   | 150      | 200
      15 kW   | 200      | 250
      18.5 kW | 250      | 300
      22 kW   | 300      | 400
      30 kW   | 400      | 500
      37 kW   | 500      | 600

  motor_capacitor_at_60_hz:
    clause: 別表12(1)イ
    label: {ja: 60ヘルツの取付容量（µF）, en: A motor's capacitor at 60 Hz (µF)}
    each: capacitor_loads
    by: kind
    cases:
      single_phase_motor: single_phase_capacitors[voltage, output].at_60_hz
      top_runner_motor: top_runner_capacitors[poles, capacitor_motor_output].at_60_hz
      three_phase_motor: three_phase_capacitors[capacitor_motor_output].at_60_hz
      arc_welder, resistance_welder: blank

  motor_capacitor_at_50_hz:
    clause: 別表12(1)イ
    label: {ja: 50ヘルツの取付容量（µF）, en: A motor's capacitor at 50 Hz (µF)}
    like: motor_capacitor_at_60_hz
    swap: {at_60_hz: at_50_hz}

  capacitor_total:
    clause: 別表12(1)ロ
    label: {ja: 一括して取り付けるコンデンサの容量（µF）, en: One capacitor for all the machines (µF)}
    type: number
    value: sum(count * capacitor_size for capacitor_loads)

  arc_welder_capacitors:
    clause: 別表12(2)イ
    label: {ja: 交流アーク溶接機のコンデンサ（µF）, en: Capacitors for arc welders (µF)}
    columns:
      input:
        label: {ja: 最大入力, en: Largest input}
      size:
        label: {ja: 取付容量（µF）, en: Capacitor (µF)}
    table: |
      input                | size
      3 kVA until 5 kVA    | 100
      5 kVA until 7.5 kVA  | 150
      7.5 kVA until 10 kVA | 200
      10 kVA until 15 kVA  | 250
      15 kVA until 20 kVA  | 300
      20 kVA until 25 kVA  | 400
      25 kVA until 30 kVA  | 500
      30 kVA until 35 kVA  | 600
      35 kVA until 40 kVA  | 700
      40 kVA until 45 kVA  | 800
      45 kVA until 50 kVA  | 900

  capacitor_size:
    clause: 別表12
    label: {ja: 1台あたりのコンデンサ取付容量（µF）, en: Capacitor for one machine (µF)}
    each: capacitor_loads
    type: number
    cases:
      - when: kind == arc_welder and given(arc_welder_capacitors[input])
        clause: 別表12(2)イ
        value: arc_welder_capacitors[input].size
      - when: kind == resistance_welder and given(arc_welder_capacitors[input])
        clause: 別表12(2)ロ
        value: arc_welder_capacitors[input].size * 50%
      - when: kind in [arc_welder, resistance_welder] or not given(motor_capacitor_at_60_hz)
        clause: 別表12(3)
        refuse: capacitor_loads
        because:
          ja: "{item} の定格は別表12にありません。容量は協議によります"
          en: "Appended Table 12 has no entry for the rating of {item}; its capacitor is agreed"
      - when: supply_frequency == 60
        clause: 別表12(1)イ
        value: motor_capacitor_at_60_hz
      - clause: 別表12(1)イ
        value: motor_capacitor_at_50_hz
