article: {clause: 8(6), ja: 自家発補給電力の使用電力量, en: Backup energy}

results: [backup_base_power]

facts:
  base_reference_period:
    clause: 8(6)イ
    label: {ja: 基準電力の算定期間, en: Period that sets the base power}
    about: {ja: (a) から (c) のうち協議で選んだ期間。, en: Whichever of (a) to (c) was agreed.}
    type: period
    max: 366 days

  base_reference_energy:
    clause: 8(6)イ
    label: {ja: その期間の常時供給電力の使用電力量, en: Regular energy in that period}
    unit: kWh
    min: 0 kWh

  agreed_base_power:
    clause: 8(6)イ
    label: {ja: 協議による基準電力, en: Agreed base power}
    unit: kW
    min: 0 kW

rules:
  backup_base_power:
    clause: 8(6)イ
    label: {ja: 基準電力, en: Base power}
    unit: kW
    cases:
      - when: area == kansai
        reading: kansai_base_power
        value: billed_contract_power
        other: billed_contract_power / 2
      - when: given(agreed_base_power)
        value: agreed_base_power
      - value: base_reference_energy / length(base_reference_period)

  slot_less_base:
    clause: 8(6)イ
    label: {ja: 30分ごとの基準電力との差, en: Energy less the base in the half-hour}
    each: backup_slots
    value: slot_energy - backup_base_power * 30 min

  use_less_base:
    clause: 8(6)イ
    label: {ja: 使用ごとの基準電力との差, en: Energy less the base over the use}
    each: current_uses
    value: sum(slot_less_base for backup_slots where slot_use == this)

  slot_netted_energy:
    clause: 8(6)イ
    label: {ja: 不足分を相殺するときの30分ごとの電力量, en: Energy of the half-hour where shortfalls are netted}
    each: backup_slots
    applies: slot_use.use_less_base > 0 kWh
    value: slot_less_base

  slot_above_base:
    clause: 8(6)イ
    label: {ja: 30分ごとの基準電力を超える電力量, en: Energy above the base in the half-hour}
    each: backup_slots
    reading: no_netting_below_base
    value: max(0 kWh, slot_energy - backup_base_power * 30 min)
    other: slot_netted_energy

  energy_above_base:
    clause: 8(6)イ
    label: {ja: 基準電力を超える電力量, en: Energy above the base}
    value: sum(backup_slots.slot_above_base)

  backup_energy_cap:
    clause: 8(6)ロ
    label: {ja: 自家発補給電力の使用電力量の上限, en: Cap on backup energy}
    unit: kWh
    value: billed_backup_demand * sum(current_uses.time_used)

  share_within_cap:
    clause: 8(6)ロ
    label: {ja: 上限に収まる割合, en: Share that fits under the cap}
    cases:
      - when: energy_above_base > backup_energy_cap
        reading: monthly_backup_cap
        value: backup_energy_cap / energy_above_base
      - value: 1

  slot_within_cap:
    clause: 8(6)ロ
    label: {ja: 30分ごとの上限に収まる電力量, en: Energy within the half-hour's own cap}
    each: backup_slots
    value: min(slot_above_base, billed_backup_demand * 30 min)

  shared_backup_energy:
    clause: 8(6)ロ
    label: {ja: 同一計量のうち自家発補給電力の分, en: The backup's part of the main meter}
    reading: monthly_backup_cap
    value: energy_above_base * share_within_cap
    other: sum(backup_slots.slot_within_cap)

  slot_backup_energy:
    clause: 8(6)
    label: {ja: 30分ごとの自家発補給電力の使用電力量, en: Backup energy of the half-hour}
    each: slots
    applies: backup_used and given(slot_use)
    cases:
      - when: backup_supply == separate_meter
        clause: 8(2)ハ
        value: backup_meter[start].energy
      - reading: monthly_backup_cap
        value: slot_above_base * share_within_cap
        other: slot_within_cap

readings:
  no_netting_below_base:
    clause: 8(6)イ
    used: {ja: 基準電力に満たない30分は 0 とする, en: A half-hour below the base power counts as zero}
    why:
      ja: 差引きは30分ごとに行い、補給電力量は負にならない。平均による基準電力は電力量を時間で割ったままの値とする
      en: The base comes off each half-hour, and backup energy cannot be negative. A mean base power is energy over hours, unrounded
    other: {ja: 不足分を同じ使用のほかの30分と相殺し、合計が負なら 0 とする, en: "Shortfalls are netted against the other half-hours of the same use, down to zero"}

  kansai_base_power:
    clause: 8(6)イ
    used: {ja: 関西の基準電力は常時供給電力の契約電力そのものとする, en: In Kansai the base power is the whole regular contract power}
    why: {ja: 括弧書きによれば、2 で割るのは30分の電力量に直すためである, en: The bracket shows that halving only turns it into a half-hour's kWh}
    other: {ja: 契約電力の半分を基準電力 (kW) とする, en: The base power is half of it in kW}

  monthly_backup_cap:
    clause: 8(6)ロ
    used: {ja: 上限は月の合計に適用し、各30分を同じ割合で縮める, en: The cap is on the month's total and shrinks every half-hour alike}
    why: {ja: こうすれば、常時供給電力に戻る分の時間帯が決まる, en: That fixes the bands of the energy which returns to the regular supply}
    other: {ja: 30分ごとに上限を適用する, en: Each half-hour is capped}
