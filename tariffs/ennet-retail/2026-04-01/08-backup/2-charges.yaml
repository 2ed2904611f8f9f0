article: {clause: "8", ja: 自家発補給電力, en: Self-generation backup}

results: [backup_charged_in_full, backup_condition_energy, backup_energy, backup_energy_charge]

facts:
  backup_supply:
    clause: "8"
    label: {ja: 自家発補給電力の契約, en: Backup supply}
    choices:
      none: {ja: なし, en: None, words: [無, 無し]}
      shared_meter: {ja: 同一計量, en: On the main meter}
      separate_meter: {ja: 別計量, en: On its own meter}
    default: none
    routine: true

  backup_contract_power:
    clause: 8(1)イ
    label: {ja: 自家発補給電力の契約電力, en: Backup contract power}
    unit: kW
    above: 0 kW

  backup_basic_rate:
    clause: 8(2)イ
    label: {ja: 自家発補給電力の基本料金単価, en: Backup basic rate}
    unit: 円/kW
    min: 0円/kW
    usual: {max: "10,000円/kW"}

  backup_idle_ratio:
    clause: 8(2)イ
    label: {ja: 未使用時倍率, en: Share charged when idle}
    unit: "%"
    above: 1%
    max: 100%
    or_zero: true

  previous_meter_day:
    clause: 8(2)イ
    label: {ja: 前月の計量日, en: Meter day that opened last month}
    type: date
    default: first(meter_period) - 1 month
    below: first(meter_period)
    because: {ja: 当該「1月」の初日より前の日です, en: It comes before this month opens}

  backup_rates:
    clause: 8(2)ハ
    label: {ja: 使用条件ごとの電力量料金単価, en: Backup energy rates}
    headers: [自家発補給電力の単価]
    key: condition
    columns:
      condition:
        label: {ja: 使用条件, en: Condition of use}
        headers: [条件, 使用区分, 区分]
        type: text
      rate:
        label: {ja: 単価, en: Rate}
        headers: [料金単価, 電力量料金単価, 従量単価]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 100円/kWh}

  backup_meter:
    clause: 8(2)ハ
    label: {ja: 自家発補給電力の30分ごとの使用電力量, en: Half-hourly readings of the backup}
    headers: [自家発補給電力の30分値]
    layout: half_hour_energy
    columns:
      energy:
        label: {ja: 電力量, en: Energy}
        unit: kWh
        min: 0 kWh
        max: 1,000,000 kWh
    usual:
      require: max(backup_meter[start].energy for slots) <= (3 * max(backup_contract_power, billed_contract_power) + 10 kW) * 30 min
      because:
        ja: "{first(slots.start by backup_meter[start].energy descending)} からの30分が {max(backup_meter[start].energy for slots)} と、契約に比べて大きすぎます。エラーコードや単位の誤りではありませんか"
        en: "The half-hour from {first(slots.start by backup_meter[start].energy descending)} has {max(backup_meter[start].energy for slots)}, far more than the contract suggests. It may be an error code, or in another unit"

rules:
  backup_power:
    clause: 8(1)イ
    label: {ja: 自家発補給電力の契約電力, en: Backup contract power}
    value: whole_kw(backup_contract_power)

  full_backup_charge:
    clause: 8(2)イ
    label: {ja: 自家発補給 基本料金, en: Backup basic charge}
    value: backup_power * backup_basic_rate

  time_used_last_month:
    clause: 8(2)イ
    label: {ja: 前月中の使用時間, en: Time in use last month}
    each: backup_uses
    unit: h
    value: max(0 h, min(end, first(meter_period) + 00:00) - max(start, previous_meter_day + 00:00))

  idle_time_last_month:
    clause: 8(2)イ
    label: {ja: 前月に使用しなかった時間, en: Idle time last month}
    unit: h
    value: first(meter_period) - previous_meter_day - sum(backup_uses.time_used_last_month)

  belongs_to_last_month:
    clause: 8(2)イ
    label: {ja: 前月の使用とみなす, en: The use counts as last month's}
    each: current_uses
    cases:
      - when: date(start) < first(meter_period)
        reading: use_that_runs_on
        value: time_used <= idle_time_last_month
      - value: false

  backup_charged_in_full:
    clause: 8(2)イ
    label: {ja: 自家発補給電力の基本料金を全額とする, en: The backup's basic charge is due in full}
    value: backup_used and not all(current_uses.belongs_to_last_month)

  site_power_factor_points:
    clause: 8(2)ロ
    label: {ja: 需要場所の力率が基準を上回る分, en: The site's power factor above the standard}
    unit: "%"
    applies: not is_unused or backup_used
    value: backup_power_factor_points

  idle_backup_charge:
    clause: 8(2)イただし書
    label: {ja: 自家発補給 未使用時の減額, en: Backup idle reduction}
    note:
      ja: "基本料金の {100% - backup_idle_ratio}"
      en: "{100% - backup_idle_ratio} of the charge"
    reading: idle_backup_power_factor
    adjusts: full_backup_charge
    value: full_backup_charge * backup_idle_ratio
    other: full_backup_charge * backup_idle_ratio * (1 - site_power_factor_points)

  backup_power_factor_points:
    clause: 8(2)ロ
    label: {ja: 力率が基準を上回る分, en: Power factor above the standard}
    unit: "%"
    value: measured_power_factor - 85%

  backup_power_factor_adjustment:
    clause: 8(2)ロ
    label: {ja: 自家発補給 力率割引・割増し, en: Backup power factor adjustment}
    note:
      ja: "力率 {measured_power_factor}: 基本料金の {abs(backup_power_factor_points)}"
      en: "at {measured_power_factor}, {abs(backup_power_factor_points)} of the charge"
    cases:
      - when: backup_power_factor_points >= 0%
        label: {ja: 自家発補給 力率割引, en: Backup power factor discount}
        value: full_backup_charge * -backup_power_factor_points
      - label: {ja: 自家発補給 力率割増し, en: Backup power factor surcharge}
        value: full_backup_charge * -backup_power_factor_points

  monthly_backup_charge:
    clause: 8(2)イ
    label: {ja: 自家発補給電力の1か月の基本料金, en: Backup basic charge for a whole month}
    cases:
      - when: backup_charged_in_full
        value: to_sen(full_backup_charge + backup_power_factor_adjustment)
      - value: to_sen(idle_backup_charge)

  energy_moves_back:
    clause: 8(2)イ
    label: {ja: 前月の使用とみなす分は電力量も前月分とする, en: A use that counts as last month's takes its energy along}
    cases:
      - when: backup_used and any(date(start) < first(meter_period) for current_uses)
        reading: use_that_runs_on
        value: false
        other: true
      - value: false

  slot_billed_backup_energy:
    clause: 8(2)ハ
    label: {ja: 30分ごとの自家発補給電力の使用電力量, en: Backup energy of the half-hour}
    each: slots
    cases:
      - when: energy_moves_back and given(slot_use) and slot_use.belongs_to_last_month
        clause: 8(2)イ
        value: 0 kWh
      - value: slot_backup_energy

  backup_conditions:
    clause: 8(2)ハ
    label: {ja: この月の使用条件, en: Conditions of this month's uses}
    rows:
      condition: current_uses.condition where backup_used

  backup_condition_energy:
    clause: 8(2)ハ
    label: {ja: 使用条件ごとの自家発補給電力の使用電力量, en: Backup energy under the condition}
    each: backup_conditions
    unit: kWh
    reading: monthly_energy_rounding
    value: whole_kwh(sum(backup_slots.slot_billed_backup_energy where slot_condition == condition))

  backup_energy:
    clause: 8(2)ハ
    label: {ja: 自家発補給電力の使用電力量, en: Backup energy}
    unit: kWh
    applies: backup_used
    value: sum(backup_conditions.backup_condition_energy)

  backup_condition_charge:
    clause: 8(2)ハ
    label: {ja: 自家発補給 電力量料金, en: Backup energy charge}
    each: backup_conditions
    value: backup_condition_energy * backup_rates[condition].rate

  backup_energy_charge:
    clause: 8(2)ハ
    label: {ja: 自家発補給 電力量料金, en: Backup energy charge}
    unit: 円
    cases:
      - when: backup_used
        value: to_sen(sum(backup_conditions.backup_condition_charge))
      - when: backup_supply == none
        value: 0円
      - when: count(current_uses) > 0
        clause: 8(4)ロ
        note:
          ja: "最大需要電力 {metered_demand} が常時供給電力の契約電力 {largest_agreed_power} 以下なので、通知があっても使用しなかったものとする"
          en: "The maximum demand of {metered_demand} is within the regular contract of {largest_agreed_power}, so the notified use does not count"
        value: 0円
      - note:
          ja: 自家発補給電力を使用しなかった
          en: The backup was not used
        value: 0円

readings:
  use_that_runs_on:
    clause: 8(2)イ
    used:
      ja: 前月から続く使用を前月分とみなすのは基本料金だけとする
      en: A use that runs on from last month is moved back for the basic charge only
    why:
      ja: この定めは基本料金の項にある。今月の使用時間を、前月のうちどの使用にも属さない時間と比べる
      en: The rule sits in the item on the basic charge. The use's hours this month are set against last month's hours outside any use
    other: {ja: その使用電力量も前月分として、この月の料金から除く, en: "Its energy is last month's too, and leaves this bill"}

  idle_backup_power_factor:
    clause: 8(2)ロ
    used: {ja: 未使用時の基本料金には力率を適用しない, en: The idle backup charge takes no power factor}
    why: {ja: 6(2) と同じく、「電気」をこの条の供給と読む, en: "As in 6(2), no use is read as no use of this article's supply"}
    other: {ja: 需要場所全体が不使用でなければ、計量した力率を適用する, en: It takes the measured power factor unless the whole site used nothing}

no_calculation:
  - clause: 8(1)ロ
    ja: 超過後に契約電力を引き上げるかは当社の判断による
    en: Raising the backup contract after an excess is the retailer's choice
  - clause: 8(3)
    ja: 発電設備の点検時期の協議
    en: Agreeing when generators are serviced
  - clause: 8(7)
    ja: 記録の提出と、補給の対象とならない不足電力
    en: Records, and shortfalls that backup does not cover
