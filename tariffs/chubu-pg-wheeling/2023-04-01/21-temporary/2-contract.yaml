article: {clause: 21(2), ja: 臨時接続送電サービス契約電力等, en: Size of a temporary contract}

rules:
  temporary_contract_currents:
    clause: 21(2)イ(イ)a(a)
    label: {ja: 選べる臨時の契約電流, en: Temporary contract currents on offer}
    value: [40 A, 50 A, 60 A]

  weighted_equipment_capacity:
    clause: 21(2)イ(イ)b(a)
    label: {ja: 係数を乗じた総容量, en: Total input after its coefficients}
    unit: kVA
    tiers:
      of: equipment_total
      steps:
        - {first: 6 kVA, rate: 95%}
        - {next: 14 kVA, rate: 85%}
        - {next: 30 kVA, rate: 75%}
        - {above: 50 kVA, rate: 65%}

  temporary_contract_capacity:
    clause: 21(2)イ(イ)b
    label: {ja: 臨時接続送電サービス契約容量, en: Temporary contract capacity}
    cases:
      - when: sizing_basis == equipment
        clause: 21(2)イ(イ)b(a)
        value: whole_kva(weighted_equipment_capacity)
      - clause: 21(2)イ(イ)b(b)
        value: whole_kva(main_breaker_capacity)

  weighted_unit_count:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 順位の係数を乗じた台数, en: "So many of the largest units, each weighted by its rank"}
    takes: {units: number}
    type: number
    tiers:
      of: units
      steps:
        - {first: 2, rate: 100%}
        - {next: 2, rate: 95%}
        - {above: 4, rate: 90%}

  ranked_equipment_power:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 順位の係数を乗じた入力, en: Input weighted by rank}
    each: equipment_in_use
    unit: kW
    value: (weighted_unit_count(larger_units + count) - weighted_unit_count(larger_units)) * equipment_input * 1 W / 1 VA

  machines_in_use:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 試験用回路を除く契約負荷設備, en: Equipment apart from test circuits}
    value: equipment_in_use where type != test_circuit

  larger_machines:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 試験用回路を除いて先に来る台数, en: Units that rank ahead without the test circuits}
    each: machines_in_use
    value: running(machines_in_use.count by equipment_input descending) - count

  ranked_machine_power:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 試験用回路を除いた順位の係数を乗じた入力, en: Input weighted by rank without the test circuits}
    each: machines_in_use
    unit: kW
    value: (weighted_unit_count(larger_machines + count) - weighted_unit_count(larger_machines)) * equipment_input * 1 W / 1 VA

  ranked_equipment_total:
    clause: 21(2)イ(ロ)a(a)
    label: {ja: 順位の係数を乗じた入力の合計, en: "Inputs weighted by rank, apart from test circuits"}
    cases:
      - when: any(type == test_circuit for equipment_in_use)
        reading: test_circuit_is_ranked
        value: sum(equipment_in_use.ranked_equipment_power where type != test_circuit)
        other: sum(machines_in_use.ranked_machine_power)
      - value: sum(equipment_in_use.ranked_equipment_power where type != test_circuit)

  weighted_equipment_power:
    clause: 21(2)イ(ロ)a(b)
    label: {ja: 合計に係数を乗じた値, en: Ranked total after its coefficients}
    tiers:
      of: ranked_equipment_total
      steps:
        - {first: 6 kW, rate: 100%}
        - {next: 14 kW, rate: 90%}
        - {next: 30 kW, rate: 80%}
        - {above: 50 kW, rate: 70%}

  test_circuit_power:
    clause: 21(2)イ(ロ)a
    label: {ja: 試験用回路の入力, en: Input of test circuits}
    applies: any(type == test_circuit for equipment_in_use)
    cases:
      - reading: test_circuit_is_ranked
        value: sum(equipment_in_use.ranked_equipment_power where type == test_circuit)
        other: sum(count * equipment_input * 1 W / 1 VA for equipment_in_use where type == test_circuit)

  temporary_contract_power:
    clause: 21(2)イ(ロ)
    label: {ja: 臨時接続送電サービス契約電力, en: Temporary contract power}
    cases:
      - when: sizing_basis == equipment
        clause: 21(2)イ(ロ)a
        value: low_voltage_contract_kw(weighted_equipment_power + test_circuit_power)
      - clause: 21(2)イ(ロ)b
        value: low_voltage_contract_kw(main_breaker_power)

readings:
  test_circuit_is_ranked:
    clause: 21(2)イ(ロ)a
    used:
      ja: 試験用回路にも(a)の順位の係数を乗じ、(b)の後で加える
      en: A test circuit is weighted by rank under (a), and added after (b)
    why: {ja: 乗じないとされているのは(b)の係数だけである, en: Only the coefficients of (b) are waived}
    other:
      ja: 試験用回路は順位に入れず、(a)の係数も乗じない
      en: A test circuit takes no rank, and stands outside (a) too

no_calculation:
  - {clause: 21(1), ja: 1年未満という期間は契約の条件, en: A term under one year is a condition of contracting}
  - {clause: 21(2)ロ, ja: 協議した値を contract_power に書く, en: The agreed figure is given as contract_power}
