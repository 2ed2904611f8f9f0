article: {clause: "9", ja: 契約超過金, en: Excess charges}

results: [excess_charge, backup_excess_charge, reserve_excess_charge]

facts:
  reserve_max_demand:
    clause: 9(2)
    label: {ja: 予備電力の最大需要電力, en: Maximum demand of the reserve}
    unit: kW
    default: demand_of(max(reserve_meter[start].energy for slots))
    min: 0 kW

rules:
  excess_multiplier:
    clause: 9(1)
    label: {ja: 契約超過金の倍率, en: Multiplier on an excess}
    value: 1.5

  excess_power_factor_multiplier:
    clause: 9(1)
    label: {ja: 力率による倍率, en: Multiplier for the power factor}
    takes: {measured: "%"}
    unit: "%"
    value: 1 + (85% - measured)

  slot_regular_demand:
    clause: 9(1)
    label: {ja: 30分ごとの常時供給電力の需要電力, en: Regular demand of the half-hour}
    each: slots
    cases:
      - when: backup_is_on_main_meter and given(slot_use)
        clause: 8(5)
        value: demand_of(slot_energy) - billed_backup_demand
      - value: demand_of(slot_energy)

  part_max_demand:
    clause: 9(1)
    label: {ja: 契約電力が同じ期間の最大需要電力, en: Maximum demand in the stretch}
    each: parts
    value: whole_kw(max(slot_regular_demand for slots where date(start) in term_days))

  excess_power:
    clause: 9(1)
    label: {ja: 契約電力を超えた電力, en: Demand above the contract}
    cases:
      - when: count(changes_in_period) > 0
        reading: one_peak_a_month
        value: billed_max_demand - billed_contract_power
        other: max(part_max_demand - agreed_power for parts)
      - value: billed_max_demand - billed_contract_power

  regular_excess_factor:
    clause: 9(1)
    label: {ja: 常時供給電力の力率による倍率, en: Power factor multiplier of the regular supply}
    unit: "%"
    value: excess_power_factor_multiplier(billed_power_factor)

  excess_charge:
    clause: 9(1)
    label: {ja: 契約超過金, en: Excess charge}
    unit: 円
    cases:
      - when: contract_type == demand_based
        note:
          ja: 協議制だけの規定で、この契約は実量制である
          en: It is only for a negotiated contract power, and this one is demand-based
        value: 0円
      - when: excess_power > 0 kW
        value: to_sen(excess_power * basic_rate * excess_multiplier * regular_excess_factor)
      - note:
          ja: "最大需要電力 {billed_max_demand} は契約電力 {billed_contract_power} 以下である"
          en: "The maximum demand of {billed_max_demand} is within the contract power of {billed_contract_power}"
        value: 0円

  backup_excess_power:
    clause: 9(1)
    label: {ja: 自家発補給電力の契約電力を超えた電力, en: Backup demand above its contract}
    value: billed_backup_demand - backup_power

  backup_excess_factor:
    clause: 9(1)
    label: {ja: 自家発補給電力の力率による倍率, en: Power factor multiplier of the backup}
    unit: "%"
    value: excess_power_factor_multiplier(measured_power_factor)

  backup_excess_charge:
    clause: 9(1)
    label: {ja: 自家発補給 契約超過金, en: Backup excess charge}
    unit: 円
    applies: backup_supply != none
    cases:
      - when: not backup_used
        note:
          ja: 自家発補給電力を使用しなかった
          en: The backup was not used
        value: 0円
      - when: contract_type == demand_based
        note:
          ja: 協議制だけの規定で、この契約は実量制である
          en: It is only for a negotiated contract power, and this one is demand-based
        value: 0円
      - when: backup_excess_power > 0 kW
        value: to_sen(backup_excess_power * backup_basic_rate * excess_multiplier * backup_excess_factor)
      - note:
          ja: "自家発補給電力の最大需要電力 {billed_backup_demand} は契約電力 {backup_power} 以下である"
          en: "The backup's maximum demand of {billed_backup_demand} is within its contract power of {backup_power}"
        value: 0円

  largest_reserve_power:
    clause: 9(2)
    label: {ja: 1か月の予備電力の契約電力, en: Reserve contract power of the month}
    value: max(reserve_power for parts)

  reserve_excess_power:
    clause: 9(2)
    label: {ja: 予備電力の契約電力を超えた電力, en: Reserve demand above its contract}
    checks:
      - when: has_reserve_totals_only and not given(reserve_max_demand)
        refuse: reserve_max_demand
        because:
          ja: reserve_meter の代わりに reserve_energy を指定するときは、最大需要電力も必要です
          en: With reserve_energy in place of reserve_meter, the maximum demand must be given too
    reading: reserve_correction
    value: whole_kw(reserve_max_demand) - largest_reserve_power
    other: whole_kw(reserve_max_demand) - billed_reserve_power

  reserve_excess_charge:
    clause: 9(2)
    label: {ja: 予備電力 契約超過金, en: Reserve excess charge}
    unit: 円
    cases:
      - when: reserve_supply and not is_reserve_drawn
        note:
          ja: 予備電力を使用しなかった
          en: The reserve was not used
        value: 0円
      - when: not is_reserve_drawn
        value: 0円
      - when: largest_reserve_power == billed_contract_power
        clause: 9(2)ただし書
        note:
          ja: "予備電力の契約電力が常時供給電力と同じ {billed_contract_power} である"
          en: "The reserve's contract power is the same as the regular supply's, {billed_contract_power}"
        value: 0円
      - when: reserve_excess_power > 0 kW
        value: to_sen(reserve_excess_power * reserve_basic_rate * 1.5)
      - note:
          ja: "予備電力の最大需要電力 {whole_kw(reserve_max_demand)} は契約電力以下である"
          en: "The reserve's maximum demand of {whole_kw(reserve_max_demand)} is within its contract power"
        value: 0円
