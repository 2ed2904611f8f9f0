article: {clause: 20(2), ja: 接続送電サービス契約電力等, en: "Contract power, current and capacity"}

uses:
  - from: demand_ratchet_list
    clause: 20(2)イ(イ)
    with:
      max_demand: corrected_max_demand
      previous_max_demands: previous_max_demands
      ratchet_power: ratchet_power
      next_max_demands: next_max_demands
    names:
      earlier_max_demand:
        label: {ja: 前11か月の最大需要電力等, en: Highest demand of the last 11 months}

choices:
  contract_bases:
    demand: {ja: 実量制, en: by demand, words: [実量, デマンド制]}
    current: {ja: 契約電流, en: by current, words: [アンペア制, アンペアブレーカー契約, SB契約]}
    breaker: {ja: 主開閉器, en: by the main breaker, words: [主開閉器契約, ブレーカー]}
    equipment: {ja: 負荷設備, en: by equipment, words: [負荷設備契約]}

facts:
  contract_basis:
    clause: 20(2)イ
    label: {ja: 契約の定め方, en: How the contract size is set}
    headers: [契約決定方法, 契約電力の決め方]
    about:
      ja: 低圧だけで使う。既定値は、第20条のサービスでは実量制、臨時では負荷設備。
      en: Low voltage only. The default is demand under Article 20, and equipment for a temporary service.
    type: contract_bases
    default: usual_contract_basis

  contract_power:
    clause: 20(2)
    label: {ja: 契約電力, en: Contract power}
    about:
      ja: 不足電力の補給分は含めない。指定しなければ、契約の定め方に従って算定する。
      en: Standby power is not included. If it is not given, the contract basis sets it.
    unit: kW
    default: changed_contract_power otherwise derived_contract_power
    require: not given(contract_power) or is_contract_power(contract_power)
    because:
      ja: 契約電力は 1 kW 以上の整数です（低圧では 0.5 kW も可）
      en: Contract power is a whole number of kW above zero, or 0.5 kW at low voltage
    usual:
      max: 100,000 kW
      require: not given(max_demand) or max_demand <= 3 * max(parts.total_contract_power) + 10 kW
      because:
        ja: "最大需要電力 {max_demand} の3分の1に届きません"
        en: "It is under a third of the maximum demand, {max_demand}"

  previous_max_demands:
    clause: 20(2)イ(イ)
    label: {ja: 前月までの最大需要電力等, en: Maximum demands of earlier months}
    headers: [過去の最大需要電力, 前月までの最大需要電力]
    about:
      ja: 古い順。損失修正と補給分の控除を済ませた値。利用開始の月（設備を減少したときはその月の残り）から書き、最初の月は [] とする。
      en: >-
        Oldest first, already corrected and less any standby. The list starts with the service, or with the rest of
        the month of a reduction, and is [] in a first month.
    type: list of kW
    min: 0 kW
    usual:
      require: all((supply_voltage != low or earlier <= 100 kW) and (supply_voltage != high or earlier <= 6,000 kW) for earlier in previous_max_demands)
      because:
        ja: "電圧に対して大きすぎる月があります。エラーコードかもしれません"
        en: "One month is too high for the voltage. It may be an error code"

  equipment_increased_on:
    clause: 20(2)イ(イ)b
    label: {ja: 受電設備を増加した日, en: Day on which equipment was added}
    type: date
    require: equipment_increased_on in period and not given(equipment_reduced_on)
    because:
      ja: 算定期間内の日を指定します。同じ期間に増加と減少の両方は指定できません
      en: The day lies in the period, and one period has an increase or a reduction but not both

  equipment_reduced_on:
    clause: 20(2)イ(イ)c
    label: {ja: 受電設備を減少した日, en: Day on which equipment was removed}
    type: date
    require: equipment_reduced_on in period
    because:
      ja: 算定期間内の日を指定します。翌月からは reduced_contract_power だけを指定します
      en: The day lies in the period. In later months give reduced_contract_power alone

  reduced_contract_power:
    clause: 20(2)イ(イ)c
    label: {ja: 減少後の協議値, en: Power agreed on a reduction}
    unit: kW
    above: 0 kW

  max_demand_before_change:
    clause: 20(2)イ(イ)
    label: {ja: 増減の前日までの最大需要電力等, en: Maximum demand before the equipment changed}
    unit: kW
    default: meter_demand_before_change
    routine: true
    min: 0 kW

  max_demand_after_change:
    clause: 20(2)イ(イ)
    label: {ja: 増減の日以降の最大需要電力等, en: Maximum demand since the equipment changed}
    unit: kW
    default: meter_demand_after_change
    routine: true
    min: 0 kW

  contract_current:
    clause: 20(2)イ(ロ)a
    label: {ja: 契約電流, en: Contract current}
    headers: [契約アンペア]
    unit: A
    require: contract_current in contract_currents
    because:
      ja: 契約電流は {contract_currents} のいずれかです
      en: A contract current is one of {contract_currents}

  contract_capacity:
    clause: 20(2)イ(ロ)b
    label: {ja: 契約容量, en: Contract capacity}
    about:
      ja: 指定しなければ、主開閉器または負荷設備から算定する。
      en: If it is not given, the main breaker or the equipment sets it.
    unit: kVA
    default: changed_contract_capacity otherwise derived_contract_capacity
    require: contract_capacity >= least_contract_capacity or not is_sized_by_capacity
    because:
      ja: 契約容量は {least_contract_capacity} 以上です
      en: A contract capacity is {least_contract_capacity} or more

  basis_since:
    clause: 20(2)イ(ニ)
    label: {ja: 契約の定め方の適用日, en: Day from which the contract basis has applied}
    type: date

  standby_power:
    clause: 20(2)ニ
    label: {ja: 不足電力の補給分, en: Standby power}
    about:
      ja: 需要者の発電設備が止まったときの補給分。高圧と特別高圧に限る。
      en: Power that stands in for the customer's own generator. High and extra-high voltage only.
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW

rules:
  usual_contract_basis:
    clause: 20(2)イ
    label: {ja: 申出がないときの契約の定め方, en: Contract basis unless another is asked for}
    type: contract_bases
    cases:
      - when: is_temporary_service
        clause: 21(2)イ
        value: equipment
      - value: demand

  basis_fits_service:
    clause: 20(2)イ
    label: {ja: 契約の定め方がサービスに合う, en: The service offers the contract basis}
    by: basis_on_day
    cases:
      demand: not is_temporary_service
      current: service_family == lighting
      breaker: true
      equipment: is_temporary_service

  sizing_basis:
    clause: 20(2)イ
    label: {ja: 適用する契約の定め方, en: Contract basis applied}
    checks:
      - when: not basis_fits_service
        refuse: contract_basis
        because:
          ja: "{service_on_day}では「{basis_on_day}」を選べません"
          en: "The service ({service_on_day}) cannot be contracted {basis_on_day}"
    value: basis_on_day

  is_sized_by_power:
    clause: 20(2)
    label: {ja: 契約電力を定める, en: The contract is in kW}
    value: service_family != lighting or service_plan != flat and sizing_basis == demand

  is_sized_by_capacity:
    clause: 20(2)イ(ロ)
    label: {ja: 契約容量を定める, en: The contract is in kVA}
    value: service_family == lighting and service_plan != flat and sizing_basis in [breaker, equipment]

  is_on_ratchet:
    clause: 20(2)イ(イ)
    label: {ja: 実量制による, en: Contract power follows demand}
    cases:
      - when: supply_voltage == low
        value: is_sized_by_power and sizing_basis == demand
      - value: supply_voltage == high and not is_temporary_service

  is_contract_power:
    clause: 20(2)
    label: {ja: 契約電力として定められる値, en: A figure that can be a contract power}
    takes: {power: kW}
    cases:
      - when: power >= 1 kW
        value: power == whole_kw(power)
      - when: supply_voltage == low
        value: power == 0.5 kW
      - value: power == 0 kW and standby_power > 0 kW

  derived_contract_power:
    clause: 20(2)
    label: {ja: 算定した契約電力, en: Contract power as its basis sets it}
    applies: is_sized_by_power
    cases:
      - when: is_on_ratchet and supply_voltage == low
        clause: 20(2)イ(イ)
        value: low_voltage_contract_kw(ratchet_power)
      - when: is_on_ratchet
        clause: 20(2)イ(イ)
        value: high_voltage_contract_kw(ratchet_power)
      - when: supply_voltage != low
        clause: 20(2)ロ
        refuse: contract_power
        because:
          ja: このサービスの契約電力は協議によって定めます。contract_power を指定してください
          en: On this service contract power is agreed, not derived. Give contract_power
      - when: is_temporary_service
        clause: 21(2)イ(ロ)
        value: temporary_contract_power
      - clause: 20(2)イ(ハ)
        value: low_voltage_contract_kw(main_breaker_power)

  equipment_changed_on:
    clause: 20(2)イ(イ)
    label: {ja: 受電設備を増減した日, en: Day on which the equipment changed}
    value: equipment_increased_on otherwise equipment_reduced_on

  meter_demand_before_change:
    clause: 20(2)イ(イ)
    label: {ja: 30分値による増減前の最大需要電力等, en: Demand in the meter table before the change}
    cases:
      - when: given(meter) and supply_voltage != low
        reading: demand_from_unrounded_energy
        value: max(slots.slot_metered_energy where date(start) < equipment_changed_on) / 30 min
        other: >-
          whole_kwh(max(slots.slot_metered_energy where date(start) < equipment_changed_on) * metering_correction)
          / metering_correction / 30 min
      - when: given(meter)
        value: max(slots.slot_metered_energy where date(start) < equipment_changed_on) / 30 min
      - refuse: max_demand_before_change
        because:
          ja: 設備を増減した月には、max_demand_before_change か meter が必要です
          en: In the month of a change of equipment, give max_demand_before_change or meter

  meter_demand_after_change:
    clause: 20(2)イ(イ)
    label: {ja: 30分値による増減後の最大需要電力等, en: Demand in the meter table since the change}
    cases:
      - when: given(meter) and supply_voltage != low
        reading: demand_from_unrounded_energy
        value: max(slots.slot_metered_energy where date(start) >= equipment_changed_on) / 30 min
        other: >-
          whole_kwh(max(slots.slot_metered_energy where date(start) >= equipment_changed_on) * metering_correction)
          / metering_correction / 30 min
      - when: given(meter)
        value: max(slots.slot_metered_energy where date(start) >= equipment_changed_on) / 30 min
      - refuse: max_demand_after_change
        because:
          ja: 設備を減少した月には、max_demand_after_change か meter が必要です
          en: In the month of a reduction, give max_demand_after_change or meter

  reduction_floor:
    clause: 20(2)イ(イ)c
    label: {ja: 減少後12か月の下限, en: Floor for the 12 months from a reduction}
    applies: given(reduced_contract_power) and not given(equipment_reduced_on)
    cases:
      - when: count(previous_max_demands) < 12
        reading: reduction_month_counts
        value: reduced_contract_power
      - when: count(previous_max_demands) == 12
        reading: reduction_month_counts
        value: 0 kW
        other: reduced_contract_power
      - reading: reduction_month_counts
        value: 0 kW

  ratchet_power:
    clause: 20(2)イ(イ)
    label: {ja: 実量制による値, en: Power by the 12-month ratchet}
    cases:
      - when: given(equipment_changed_on) and day < equipment_changed_on
        value: max(ordinary_demand(max_demand_before_change * metering_correction), earlier_max_demand, reduction_floor)
      - when: given(equipment_reduced_on)
        clause: 20(2)イ(イ)c
        value: max(ordinary_demand(max_demand_after_change * metering_correction), reduced_contract_power)
      - value: max(ordinary_demand(corrected_max_demand), earlier_max_demand, reduction_floor)

  contract_currents:
    clause: 20(2)イ(ロ)a(a)
    label: {ja: 選べる契約電流, en: Contract currents on offer}
    value: [5 A, 10 A, 15 A, 20 A, 30 A, 40 A, 50 A, 60 A]

  least_contract_capacity:
    clause: 20(2)イ(ロ)
    label: {ja: 契約容量の下限, en: Least contract capacity}
    cases:
      - when: is_temporary_service
        clause: 21(2)イ(イ)
        value: 6 kVA
      - value: 6 kVA

  derived_contract_capacity:
    clause: 20(2)イ(ロ)b
    label: {ja: 算定した契約容量, en: Contract capacity as its basis sets it}
    applies: is_sized_by_capacity
    cases:
      - when: is_temporary_service
        clause: 21(2)イ(イ)b
        value: temporary_contract_capacity
      - value: whole_kva(main_breaker_capacity)

  first_anniversary:
    clause: 20(2)イ(ニ)
    label: {ja: 適用後1年となる日, en: The day on which a year has passed}
    takes: {since: date}
    cases:
      - when: month_number(since) == 2 and day_number(since) == 29
        value: since + 1 year + 1 day
      - value: since + 1 year

  earliest_basis_change:
    clause: 20(2)イ(ニ)
    label: {ja: 契約の定め方を変更できる最初の日, en: First day on which the contract basis may change}
    value: first_anniversary(basis_since)

  agreed_contract_due:
    clause: 20(2)ハ
    label: {ja: 協議による契約電力への移行, en: Contract power must now be agreed}
    value: >-
      supply_voltage == high and is_on_ratchet and not given(contract_power) and not given(changed_contract_power)
      and whole_kw(ordinary_demand(corrected_max_demand)) >= 500 kW

  ordinary_demand:
    clause: 20(2)ニ
    label: {ja: 補給分以外の最大需要電力等, en: Demand apart from standby supply}
    takes: {peak: kW}
    cases:
      - when: standby_on_day > 0 kW and count(standby_uses_in_period) > 0
        reading: ratchet_less_standby
        value: max(0 kW, peak - standby_on_day)
        other: max(0 kW, peak - light_load_standby_power)
      - value: peak

  total_contract_power:
    clause: 20(2)ニ
    label: {ja: 契約電力（補給分を含む）, en: Contract power with standby}
    value: power_on_day + standby_on_day

  final_contract_power:
    clause: 20(2)
    label: {ja: 末日の契約電力（補給分を含む）, en: "Contract power on the last day, with standby"}
    unit: kW
    value: parts[last(period)].total_contract_power

readings:
  reduction_month_counts:
    clause: 20(2)イ(イ)c
    used: {ja: 設備を減少した月を12月の最初の月と数える, en: The month of a reduction is the first of its 12}
    why: {ja: その月の残りの期間が12月に含められている, en: The rest of that month is counted among them}
    other: {ja: 翌月から12月を数える, en: Twelve more months follow it}

  ratchet_less_standby:
    clause: 20(2)ニ
    used:
      ja: 補給を使った月は、最大需要電力から補給分を引いて実量制に用いる
      en: In a month with any standby use, the ratchet takes demand less standby power
    why: {ja: 実量制で定めるのは補給分以外の部分だけである, en: The ratchet sets only the part that is not standby}
    other: {ja: 附則10(1)ハの軽負荷期の使用に限って差し引く, en: It is taken off only for light-load use under 附則10(1)ハ}

results:
  - contract_power
  - contract_capacity
  - final_contract_power
  - agreed_contract_due
  - earliest_basis_change

no_calculation:
  - {clause: 20(2)イ(ホ), ja: 設備を変更するときの申出, en: Notice of a change of equipment}
  - {clause: 20(2)ロ, ja: 協議した値を contract_power に書く, en: The agreed figure is given as contract_power}
  - {clause: 20(2)ホ, ja: 他契約での実績は previous_max_demands に含める, en: Demand under earlier contracts goes in previous_max_demands}
