article: {clause: 21(3)イ, ja: 低圧の臨時接続送電サービス, en: Metered temporary services at low voltage}

rules:
  # (ロ) 電灯臨時接続送電サービス
  lighting_temporary_uplift:
    clause: 21(3)イ(ロ)c(a)
    label: {ja: 臨時の割増率, en: Uplift on the basic rate}
    value: 10%

  lighting_temporary_basic_rate:
    clause: 21(3)イ(ロ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    unit: 円/kVA
    value: lighting_standard_capacity_rate * (1 + lighting_temporary_uplift)

  lighting_temporary_full_basic:
    clause: 21(3)イ(ロ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    checks:
      - when: is_charged_by_current and current_on_day not in temporary_contract_currents
        refuse: contract_current
        because:
          ja: 臨時の契約電流は {temporary_contract_currents} のいずれかです
          en: A temporary contract current is one of {temporary_contract_currents}
    value: charged_capacity * lighting_temporary_basic_rate

  lighting_temporary_basic:
    clause: 21(3)イ(ロ)c(a)ただし書
    like: lighting_standard_basic
    swap: {lighting_standard_full_basic: lighting_temporary_full_basic}

  lighting_temporary_energy_rate:
    clause: 21(3)イ(ロ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 9円22銭/kWh

  lighting_temporary_energy_charge:
    clause: 21(3)イ(ロ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * lighting_temporary_energy_rate

  # (ニ) 動力臨時接続送電サービス
  power_temporary_uplift:
    clause: 21(3)イ(ニ)c(a)
    label: {ja: 臨時の割増率, en: Uplift on the basic rate}
    value: 20%

  power_temporary_basic_rate:
    clause: 21(3)イ(ニ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    value: power_standard_breaker_rate * (1 + power_temporary_uplift)

  power_temporary_full_basic:
    clause: 21(3)イ(ニ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * power_temporary_basic_rate

  power_temporary_basic:
    clause: 21(3)イ(ニ)c(a)ただし書
    like: lighting_standard_basic
    swap: {lighting_standard_full_basic: power_temporary_full_basic}

  power_temporary_energy_rate:
    clause: 21(3)イ(ニ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 8円01銭/kWh

  power_temporary_energy_charge:
    clause: 21(3)イ(ニ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * power_temporary_energy_rate

no_calculation:
  - {clause: 21(3)イ(ロ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 21(3)イ(ニ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
