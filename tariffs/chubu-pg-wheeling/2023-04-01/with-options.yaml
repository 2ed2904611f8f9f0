# Options that can be billed but cannot simply be chosen, for `yakkan compare --vary`. No bill reads these rules.

exceptions:
  - clause: 13(3)
    changes: supply_voltage
    because:
      ja: 供給電圧が変わり、受電設備の変更が必要です
      en: The supply voltage changes, which takes other receiving equipment

  - clause: 20(3)
    unless: in_usual_range
    because:
      ja: 契約の大きさが、そのサービスの原則の適用範囲を外れます
      en: The contract's size is outside the limits that the service has as a rule

  - clause: 20(3)イ
    changes: service_family
    while: is_at_low_voltage
    unless: is_above_low_voltage
    because:
      ja: 電灯と動力では対象となる負荷が異なります
      en: Lighting and power services are for different loads

  - clause: 21(1)
    changes: is_temporary_service
    because:
      ja: 臨時かどうかは、利用期間が1年未満かどうかで決まります
      en: Whether a service is temporary depends on whether it is used for under a year

  - clause: 20(2)イ
    changes: contract_power
    unless: may_agree_contract_power
    because:
      ja: 低圧と 500 kW 未満の高圧では、契約電力は協議ではなく算定によって決まります
      en: At low voltage, and under 500 kW at high voltage, contract power is worked out and not agreed

  - clause: 20(3)ホ
    changes: service
    while: is_service_locked
    because:
      ja: 適用後1年に満たないサービスは変更できません
      en: The present service has not yet run for its year

rules:
  is_at_low_voltage:
    clause: 20(3)イ
    label: {ja: 低圧で供給する, en: Supply is at low voltage}
    value: supply_voltage == low

  is_above_low_voltage:
    clause: 20(3)
    label: {ja: 高圧または特別高圧で供給する, en: Supply is at high or extra-high voltage}
    value: supply_voltage != low

  may_agree_contract_power:
    clause: 20(2)ロ
    label: {ja: 契約電力を指定しないか、協議で定められる, en: "Contract power is left to be worked out, or may be agreed"}
    cases:
      - when: not given(contract_power) or not is_sized_by_power
        value: true
      - when: supply_voltage == low
        value: false
      - value: not is_on_ratchet or total_contract_power >= 500 kW

  is_service_locked:
    clause: 20(3)ホ
    label: {ja: 種別をまだ変更できない, en: The service may not be changed yet}
    value: given(service_since) and service_since < first(period) and first(period) < earliest_service_change
