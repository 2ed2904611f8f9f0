article: {clause: 8(3), ja: 従量料金, en: The energy charge}

# Each half-hour is priced in 9.1. Here the month's are added up.

facts:
  offers_down:
    clause: 8(3)イ
    label: {ja: 下げ調整に応じる契約者, en: The contractor offers downward adjustment}
    type: yes_no
    default: false

  contract_energy_cap:
    clause: 8(3)ロ
    label: {ja: 契約の上限電力量単価, en: Cap on the energy price under the contract}
    unit: 円/kWh
    min: 0円/kWh
    usual: {max: 600円/kWh}

rules:
  month_slots:
    clause: 8(3)ロ
    label: {ja: 対象月の指令のコマ, en: Half-hours activated in the month}
    value: called_slots[t] for t in half_hours(period) where given(called_slots[t])

  up_energy:
    clause: 8(3)ロ
    label: {ja: 上げ調整量, en: Upward energy}
    unit: kWh
    value: sum(month_slots.adjusted_energy where settlement == upward)

  up_charge:
    clause: 8(3)ロ
    label: {ja: 上げ調整費用, en: Charge for upward energy}
    unit: 円
    reading: instalments_in_yen
    value: sum(month_slots.slot_charge where settlement == upward)
    other: round_down(sum(month_slots.slot_charge where settlement == upward), 1円)

  down_energy:
    clause: 8(3)ロ
    label: {ja: 下げ調整量, en: Downward energy}
    unit: kWh
    value: -sum(month_slots.adjusted_energy where settlement == downward)

  down_charge:
    clause: 8(3)ロ
    label: {ja: 下げ調整費用, en: Charge for downward energy}
    unit: 円
    reading: instalments_in_yen
    value: -sum(month_slots.slot_charge where settlement == downward)
    other: round_down(-sum(month_slots.slot_charge where settlement == downward), 1円)

  reverse_energy:
    clause: 8(3)ロ
    label: {ja: 上げ指令時の下げ応動量, en: Fall under an up instruction}
    like: down_energy
    swap: {downward: reverse}

  reverse_charge:
    clause: 8(3)ロ
    label: {ja: 下げ応動の料金, en: Charge for a fall under an up instruction}
    like: down_charge
    swap: {downward: reverse}

  energy_charge:
    clause: 8(3)
    label: {ja: 従量料金（税抜）, en: Energy charge before tax}
    unit: 円
    value: up_charge - down_charge - reverse_charge

  energy_payment_month:
    clause: 8(3)ロ
    label: {ja: 従量料金の精算月, en: Month in which the energy charge is paid}
    value: settled_month + 2 months

results:
  - up_energy
  - up_charge
  - down_energy
  - down_charge
  - reverse_energy
  - reverse_charge
  - energy_charge
  - energy_payment_month
