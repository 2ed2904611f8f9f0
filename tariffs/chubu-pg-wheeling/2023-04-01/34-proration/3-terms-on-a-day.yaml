article: {clause: 34(3), ja: その日の契約内容, en: The terms in force on a day}

facts:
  contract_changes:
    clause: 34(1)ハ
    label: {ja: 契約の変更, en: Changes of contract}
    headers: [契約変更]
    about:
      ja: 値はその日から適用する。空欄の項目は変わらない。
      en: A value holds from its date. An empty cell changes nothing.
    default: []
    routine: true
    columns:
      date:
        clause: 34(3)
        label: {ja: 変更日, en: Date}
        headers: [日付, 変更年月日, 適用日, 適用開始日]
        type: date
      service:
        label: {ja: サービスの種別, en: Service}
        headers: [契約種別, サービス種別, サービス]
        type: services
        require: can_change_to(service)
        because:
          ja: 変更できるのは同じ系統（電灯、動力、高圧、特別高圧）の中だけで、定額との間の変更はできません
          en: A service changes only within lighting, power, high or extra-high voltage, and not to or from a flat rate
      contract_basis:
        label: {ja: 契約の定め方, en: Contract basis}
        headers: [契約決定方法, 契約電力の決め方]
        type: contract_bases
      contract_power:
        label: {ja: 契約電力, en: Contract power}
        headers: [変更後の契約電力, 新契約電力]
        unit: kW
        require: is_contract_power(contract_power)
        because:
          ja: 契約電力は 1 kW 以上の整数です（低圧では 0.5 kW も可）
          en: Contract power is a whole number of kW above zero, or 0.5 kW at low voltage
      contract_current:
        label: {ja: 契約電流, en: Contract current}
        headers: [契約アンペア, アンペア]
        unit: A
        require: contract_current in contract_currents
        because:
          ja: 契約電流は {contract_currents} のいずれかです
          en: A contract current is one of {contract_currents}
      contract_capacity:
        label: {ja: 契約容量, en: Contract capacity}
        headers: [変更後の契約容量]
        unit: kVA
        min: least_contract_capacity
      standby_power:
        label: {ja: 不足電力の補給分, en: Standby power}
        headers: [自家発補給電力, 自家発補給契約電力]
        unit: kW
        min: 0 kW
      power_factor:
        clause: 34(8)イ
        label: {ja: 力率, en: Power factor}
        headers: [平均力率]
        unit: "%"
        above: 1%
        max: 100%
        usual: {min: 30%}
      peak_shift_power:
        label: {ja: ピークシフト電力, en: Peak-shift power}
        headers: [ピークシフト]
        unit: kW
        min: 0 kW
      reserve_service:
        label: {ja: 予備送電サービス, en: Reserve service}
        headers: [予備送電, 予備種別]
        type: reserve_services
      reserve_contract_power:
        label: {ja: 予備送電サービス契約電力, en: Reserve contract power}
        headers: [予備契約電力, 予備電力]
        unit: kW
        above: 0 kW

rules:
  has_contract_changes:
    clause: 34(1)ハ
    label: {ja: 契約の変更がある, en: The contract changes}
    value: count(contract_changes) > 0

  can_change_to:
    clause: 34(1)ハ
    label: {ja: 期間中に変更できるサービス, en: A service that the point can move to within a period}
    takes: {new_service: services}
    value: >-
      service_kinds[new_service].family == service_family
      and service_kinds[new_service].plan != flat and service_kinds[service].plan != flat

  service_on_day:
    clause: 34(3)
    label: {ja: その日のサービス, en: Service on the day}
    value: last(contract_changes.service where given(service) and date <= day by date) otherwise service

  basis_on_day:
    clause: 34(3)
    label: {ja: その日の契約の定め方, en: Contract basis on the day}
    value: last(contract_changes.contract_basis where given(contract_basis) and date <= day by date) otherwise contract_basis

  changed_contract_power:
    clause: 34(3)
    label: {ja: 変更後の契約電力, en: Contract power as last changed}
    value: last(contract_changes.contract_power where given(contract_power) and date <= day by date)

  power_on_day:
    clause: 34(3)
    label: {ja: その日の契約電力, en: Contract power on the day}
    applies: is_sized_by_power
    value: changed_contract_power otherwise contract_power

  current_on_day:
    clause: 34(3)
    label: {ja: その日の契約電流, en: Contract current on the day}
    value: last(contract_changes.contract_current where given(contract_current) and date <= day by date) otherwise contract_current

  changed_contract_capacity:
    clause: 34(3)
    label: {ja: 変更後の契約容量, en: Contract capacity as last changed}
    value: last(contract_changes.contract_capacity where given(contract_capacity) and date <= day by date)

  capacity_on_day:
    clause: 34(3)
    label: {ja: その日の契約容量, en: Contract capacity on the day}
    value: changed_contract_capacity otherwise contract_capacity

  standby_on_day:
    clause: 34(3)
    label: {ja: その日の不足電力の補給分, en: Standby power on the day}
    value: last(contract_changes.standby_power where given(standby_power) and date <= day by date) otherwise standby_power

  power_factor_on_day:
    clause: 34(8)イ
    label: {ja: その日の力率, en: Power factor on the day}
    value: last(contract_changes.power_factor where given(power_factor) and date <= day by date) otherwise power_factor

  peak_shift_on_day:
    clause: 34(3)
    label: {ja: その日のピークシフト電力, en: Peak-shift power on the day}
    value: last(contract_changes.peak_shift_power where given(peak_shift_power) and date <= day by date) otherwise peak_shift_power

  reserve_on_day:
    clause: 34(3)
    label: {ja: その日の予備送電サービス, en: Reserve service on the day}
    value: last(contract_changes.reserve_service where given(reserve_service) and date <= day by date) otherwise reserve_service

  reserve_power_on_day:
    clause: 34(3)
    label: {ja: その日の予備送電サービス契約電力, en: Reserve contract power on the day}
    value: last(contract_changes.reserve_contract_power where given(reserve_contract_power) and date <= day by date) otherwise reserve_contract_power

no_calculation:
  - {clause: 34(8)ロ, ja: 協議で変えた力率は、その月の power_factor として書く, en: A power factor changed by agreement is given as the month's power_factor}
