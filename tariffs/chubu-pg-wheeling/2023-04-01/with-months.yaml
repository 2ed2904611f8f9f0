# What one month at a supply point hands to the next, for `yakkan bill --months`. No single bill reads these rules.
# Where one is blank, its fact stays as it stood.

months:
  carries:
    reduced_contract_power: next_reduced_contract_power
    previous_standby_idle_hours: standby_idle_hours
    peak_shift_discounts_to_date: next_peak_shift_discounts
    peak_shift_power: next_peak_shift_power
    service: next_service
    contract_basis: next_contract_basis
    contract_power: next_contract_power
    contract_current: next_contract_current
    contract_capacity: next_contract_capacity
    standby_power: next_standby_power
    power_factor: next_power_factor
    reserve_service: next_reserve_service
    reserve_contract_power: next_reserve_contract_power

  events:
    equipment_increased_on: [max_demand_before_change]
    equipment_reduced_on: [reduced_contract_power, max_demand_before_change, max_demand_after_change]
    peak_shift_cancelled_on: []
    contract_changes.date: []

  reading_days:
    previous_reading_date: previous
    next_reading_date: next

  one_month:
    - previous_reading_date
    - next_reading_date
    - reading_base_date
    - energy
    - daytime_energy
    - night_energy
    - max_demand
    - active_energy
    - reactive_energy
    - reserve_energy
    - reserve_daytime_energy
    - reserve_night_energy
    - reserve_max_demand
    - storage_energy
    - storage_daytime_energy
    - storage_night_energy
    - excess_excused

rules:
  remembered_demand:
    clause: 20(2)イ(イ)
    label: {ja: 翌月以降の実量制に用いる最大需要電力等, en: Demand that later months look back on}
    about: {ja: 損失修正と補給分の控除を済ませた値。, en: Corrected and less any standby.}
    unit: kW
    cases:
      - when: given(equipment_reduced_on)
        clause: 20(2)イ(イ)c
        value: ordinary_demand(max_demand_after_change * metering_correction)
      - value: ordinary_demand(corrected_max_demand)

  next_max_demands:
    clause: 20(2)イ(イ)
    label: {ja: 翌月に引き継ぐ最大需要電力等, en: Maximum demands handed to next month}
    about:
      ja: 12件まで残す。設備を減少した後は、下限がなくなる月をどちらの解釈でも判定できるよう、13件まで残す。
      en: Twelve are kept, or thirteen after a reduction, to show when its floor has ended under either meaning.
    type: list of kW
    cases:
      - when: given(equipment_reduced_on) and given(reduced_contract_power)
        clause: 20(2)イ(イ)c
        value: "[parts[last(period)].remembered_demand]"
      - when: given(previous_max_demands) and given(reduced_contract_power)
        clause: 20(2)イ(イ)c
        value: last(12 + 1, [previous_max_demands, parts[last(period)].remembered_demand])
      - when: given(previous_max_demands)
        value: last(ratchet_months + 1, [previous_max_demands, parts[last(period)].remembered_demand])
      - value: blank

  next_reduced_contract_power:
    clause: 20(2)イ(イ)c
    label: {ja: 翌月に引き継ぐ減少後の協議値, en: Agreed power handed to next month}
    value: reduced_contract_power

  standby_idle_hours:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: その月に補給を使用しなかった期間, en: Time without standby use this month}
    unit: h
    cases:
      - when: given(standby_uses)
        value: >-
          max(0 h, period_closes_at - period_opens_at
          - sum(min(end, period_closes_at) - max(start, period_opens_at) for standby_uses_in_period))
      - when: final_standby_power > 0 kW
        value: period_closes_at - period_opens_at
      - value: blank

  final_standby_power:
    clause: 20(2)ニ
    label: {ja: 末日の不足電力の補給分, en: Standby power on the last day}
    value: parts[last(period)].standby_on_day

  next_peak_shift_discounts:
    clause: 20(5)ハ
    label: {ja: この月までのピークシフト割引額, en: Peak-shift discounts up to this month}
    unit: 円
    cases:
      - when: given(peak_shift_discounts_to_date)
        value: peak_shift_discounts_to_date + peak_shift_discount
      - when: given(peak_shift_since) and peak_shift_since >= first(period)
        value: peak_shift_discount
      - value: blank

  next_peak_shift_power:
    clause: 20(5)ハ
    label: {ja: 翌月に引き継ぐピークシフト電力, en: Peak-shift power as changed for next month}
    cases:
      - when: given(peak_shift_cancelled_on)
        value: 0 kW
      - clause: 34(3)
        value: last(changes_to_date.peak_shift_power where given(peak_shift_power))

  changes_to_date:
    clause: 34(3)
    label: {ja: 末日までの契約の変更, en: Changes of contract up to the last day}
    value: contract_changes where date <= last(period) by date

  next_service:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐサービスの種別, en: Service as changed for next month}
    value: last(changes_to_date.service where given(service))

  next_contract_basis:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ契約の定め方, en: Contract basis as changed for next month}
    value: last(changes_to_date.contract_basis where given(contract_basis))

  next_contract_power:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ契約電力, en: Contract power as changed for next month}
    value: last(changes_to_date.contract_power where given(contract_power))

  next_contract_current:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ契約電流, en: Contract current as changed for next month}
    value: last(changes_to_date.contract_current where given(contract_current))

  next_contract_capacity:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ契約容量, en: Contract capacity as changed for next month}
    value: last(changes_to_date.contract_capacity where given(contract_capacity))

  next_standby_power:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ不足電力の補給分, en: Standby power as changed for next month}
    value: last(changes_to_date.standby_power where given(standby_power))

  next_power_factor:
    clause: 34(8)イ
    label: {ja: 翌月に引き継ぐ力率, en: Power factor as changed for next month}
    value: last(changes_to_date.power_factor where given(power_factor))

  next_reserve_service:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ予備送電サービス, en: Reserve service as changed for next month}
    value: last(changes_to_date.reserve_service where given(reserve_service))

  next_reserve_contract_power:
    clause: 34(3)
    label: {ja: 翌月に引き継ぐ予備送電サービス契約電力, en: Reserve contract power as changed for next month}
    value: last(changes_to_date.reserve_contract_power where given(reserve_contract_power))
