article: {clause: 8(5), ja: 自家発補給電力の最大需要電力, en: Maximum demand with a backup}

results: [billed_backup_demand, billed_max_demand]

facts:
  excess_cause:
    clause: 8(5)イ
    label: {ja: 超過の原因, en: Cause of the excess}
    choices:
      backup: {ja: 自家発補給電力, en: The backup, words: [自家補]}
      regular: {ja: 常時供給電力, en: The regular supply}
      unclear: {ja: 明らかでない, en: Unclear, words: [不明]}
    default: unclear

  backup_max_demand:
    clause: 8(5)ロ
    label: {ja: 自家発補給電力の最大需要電力, en: Maximum demand of the backup}
    about:
      ja: 別計量では計量値。同一計量の実量制では、契約電力を超えたことが明らかなときに指定する。
      en: The metered figure on a separate meter. On a shared meter under the demand rule, give it if it plainly passed the contract.
    unit: kW
    default: demand_of(max(backup_meter[start].energy for slots))
    min: 0 kW

rules:
  demand_in_use:
    clause: 8(5)
    label: {ja: 使用期間中の総需要の最大需要電力, en: Total demand at its peak during uses}
    reading: backup_peaks
    value: whole_kw(demand_of(max(backup_slots.slot_energy)))

  demand_outside_use:
    clause: 8(5)
    label: {ja: 使用時間外の最大需要電力, en: Maximum demand outside uses}
    value: whole_kw(demand_of(max(other_slots.slot_energy) otherwise 0 kWh))

  backup_demand_in_excess:
    clause: 8(5)イ
    label: {ja: 両契約の合計を超えたときの自家発補給電力の最大需要電力, en: Backup demand when both contracts are exceeded}
    by: excess_cause
    cases:
      backup:
        clause: 8(5)イ(a)
        value: demand_in_use - largest_agreed_power
      regular:
        clause: 8(5)イ(b)
        value: backup_power
      unclear:
        clause: 8(5)イ(c)
        value: whole_kw(demand_in_use * backup_power / (largest_agreed_power + backup_power))

  billed_backup_demand:
    clause: 8(5)
    label: {ja: 料金の算定に使う自家発補給電力の最大需要電力, en: Backup demand billed}
    unit: kW
    applies: backup_used
    cases:
      - when: backup_supply == separate_meter
        value: whole_kw(backup_max_demand)
      - when: contract_type == negotiated and demand_in_use > largest_agreed_power + backup_power
        clause: 8(5)イ
        value: backup_demand_in_excess
      - when: contract_type == demand_based and given(backup_max_demand)
        clause: 8(5)ロ
        value: max(whole_kw(backup_max_demand), backup_power)
      - value: backup_power

  billed_max_demand:
    clause: 3(18)
    label: {ja: 常時供給電力の最大需要電力, en: Maximum demand of the regular supply}
    unit: kW
    cases:
      - when: backup_is_on_main_meter
        clause: 8(5)
        value: max(demand_in_use - billed_backup_demand, demand_outside_use)
      - value: metered_demand
