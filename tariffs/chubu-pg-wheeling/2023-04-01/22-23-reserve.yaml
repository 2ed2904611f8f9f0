article: {clause: 23, ja: 予備送電サービス, en: Reserve service}

choices:
  reserve_services:
    none: {ja: なし, en: none, words: [無, 無し]}
    a: {ja: 予備送電サービスA, en: reserve A, words: [A, 予備A, 予備線]}
    b: {ja: 予備送電サービスB, en: reserve B, words: [B, 予備B, 予備電源]}

facts:
  reserve_service:
    clause: 23(1)
    label: {ja: 予備送電サービス, en: Reserve service}
    about:
      ja: A は常時と同じ変電所から同位の電圧で、B は別の変電所または別の電圧で利用する。1地点1回線とする。
      en: A comes from the usual substation at the usual voltage; B from another, or at another voltage. One line to a point.
    type: reserve_services
    default: none
    routine: true

  reserve_contract_power:
    clause: 23(2)
    label: {ja: 予備送電サービス契約電力, en: Reserve contract power}
    headers: [予備契約電力]
    about: {ja: 既定値は、その日の契約電力（補給分を含む）。, en: "By default each day's contract power, standby included."}
    unit: kW
    default: total_contract_power
    above: 0 kW

  reserve_at_high_voltage:
    clause: 23(3)
    label: {ja: 高圧での予備, en: Reserve at high voltage}
    about: {ja: 特別高圧の地点で、予備Bを高圧で利用する場合。, en: Reserve B taken at high voltage at an extra-high point.}
    type: yes_no
    default: false
    routine: true
    require: not reserve_at_high_voltage or supply_voltage == extra_high and any(reserve_on_day == b for parts)
    because:
      ja: 高圧での予備は、特別高圧の地点の予備送電サービスBに限られます
      en: This is only for reserve B at an extra-high-voltage point

  reserve_energy:
    clause: 23(3)
    label: {ja: 予備による電力量, en: Energy through the reserve line}
    about: {ja: 常時の計量値に含まれていない分だけを書く。, en: Only what the main meter does not hold.}
    unit: kWh
    default: reserve_daytime_energy + reserve_night_energy
    routine: true
    min: 0 kWh
    require: >-
      not given(reserve_daytime_energy) or not given(reserve_night_energy)
      or abs(reserve_energy - reserve_daytime_energy - reserve_night_energy) <= 1 kWh
    because:
      ja: 昼間と夜間の合計は {reserve_daytime_energy + reserve_night_energy} です
      en: Daytime and night add up to {reserve_daytime_energy + reserve_night_energy}

  reserve_daytime_energy:
    clause: 23(3)
    label: {ja: 予備による昼間時間の電力量, en: Daytime energy through the reserve line}
    unit: kWh
    default: 0 kWh
    routine: true
    min: 0 kWh

  reserve_night_energy:
    clause: 23(3)
    label: {ja: 予備による夜間時間の電力量, en: Night energy through the reserve line}
    unit: kWh
    default: 0 kWh
    routine: true
    min: 0 kWh

rules:
  has_reserve:
    clause: 23(1)
    label: {ja: 予備送電サービスの利用, en: A reserve service is contracted in the period}
    value: (given(reserve_service) or has_contract_changes) and any(reserve_on_day != none for parts)

  reserve_correction:
    clause: 23(3)
    label: {ja: 常時と同位の電圧にする係数, en: Factor that brings the reserve to the usual voltage}
    type: number
    cases:
      - when: reserve_at_high_voltage
        reading: loss_correction_multiplies
        value: 1 + metering_loss_rate
        other: 1 / (1 - metering_loss_rate)
      - value: 1

  charged_reserve_power:
    clause: 23(3)
    label: {ja: 料金の対象となる予備の契約電力, en: Reserve power that is charged for}
    applies: reserve_on_day != none
    cases:
      - when: supply_voltage == low or is_temporary_service
        clause: 23(1)
        refuse: reserve_service
        because:
          ja: 予備送電サービスは、高圧と特別高圧の接続送電サービス（臨時を除く）に限られます
          en: A reserve is for high and extra-high voltage only, and not for a temporary service
      - when: reserve_at_high_voltage and reserve_on_day == b
        value: whole_kw(reserve_power_on_day * reserve_correction)
      - value: whole_kw(reserve_power_on_day)

  billed_reserve_power:
    clause: 23(2)
    label: {ja: 末日の予備送電サービス契約電力, en: Reserve contract power on the last day}
    unit: kW
    value: parts[last(period)].charged_reserve_power

  metered_reserve_energy:
    clause: 23(3)
    label: {ja: 予備による電力量の合計, en: All energy through the reserve line}
    value: max(reserve_energy, reserve_daytime_energy + reserve_night_energy)

  reserve_a_rate:
    clause: 23(3)イ
    label: {ja: 予備送電サービスAの単価, en: Rate of reserve A}
    cases:
      - when: supply_voltage == high
        value: 79円20銭/kW
      - value: 53円90銭/kW

  reserve_b_rate:
    clause: 23(3)ロ
    label: {ja: 予備送電サービスBの単価, en: Rate of reserve B}
    cases:
      - when: supply_voltage == high
        value: 128円70銭/kW
      - value: 88円00銭/kW

  reserve_rate:
    clause: 23(3)
    label: {ja: 予備送電サービスの料金率, en: Rate of the reserve service}
    by: reserve_on_day
    cases:
      a: reserve_a_rate
      b: reserve_b_rate
      none: 0円/kW

  monthly_reserve_charge:
    clause: 23(3)
    label: {ja: 1か月の予備送電サービス料金, en: Reserve charge for a month}
    by: reserve_on_day
    cases:
      none: 0円
      a:
        clause: 23(3)イ
        label: {ja: 予備送電サービスA, en: Reserve A}
        value: charged_reserve_power * reserve_a_rate
      b:
        clause: 23(3)ロ
        label: {ja: 予備送電サービスB, en: Reserve B}
        value: charged_reserve_power * reserve_b_rate

  reserve_charge:
    clause: 23(5)イ
    label: {ja: 予備送電サービス料金, en: Reserve charge}
    unit: 円
    applies: has_reserve
    value: round_down(prorated_reserve_charge - reserve_curtailment_discount, 1円)

results: [reserve_charge, billed_reserve_power]

no_calculation:
  - clause: 22
    ja: 振替送電サービス。料金の定めがない
    en: Transfer service. It has no price
  - {clause: 23(4), ja: 予備の料金は力率で変わらない。予備の電気は入力する力率に含める, en: "The reserve charge ignores the power factor, but the power factor given covers both lines"}
  - {clause: 23(5)ロ, ja: 受電地点での共用, en: Sharing at a receiving point}
