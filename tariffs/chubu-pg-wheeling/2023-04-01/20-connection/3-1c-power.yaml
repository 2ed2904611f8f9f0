article: {clause: 20(3)イ, ja: 低圧の動力サービス, en: Low-voltage power services}

# A contract of 0.5 kW pays half of the charge for 1 kW, which is what power × rate gives.

facts:
  basic_charge_only:
    clause: 20(3)イ(ホ)c(c)
    label: {ja: 基本料金のみ, en: Basic charge only}
    about:
      ja: 使用量が少なすぎて計量できない場合など。電力量は読まず、利用した月として扱う。(ヘ)c(c)も同じ。
      en: For use too small to meter, here and under (ヘ)c(c). No energy is read, and the month counts as used.
    type: yes_no
    default: false
    routine: true
    require: not basic_charge_only or service_on_day in [power_standard, power_time_of_use]
    because:
      ja: 基本料金のみとできるのは、動力標準と動力時間帯別の接続送電サービスだけです
      en: Only power_standard and power_time_of_use can be billed at the basic charge alone

rules:
  # (ホ) 動力標準接続送電サービス
  power_standard_demand_rate:
    clause: 20(3)イ(ホ)c(a)i
    label: {ja: 基本料金単価（実量制）, en: Basic rate by demand}
    value: 550円00銭/kW

  power_standard_breaker_rate:
    clause: 20(3)イ(ホ)c(a)ii
    label: {ja: 基本料金単価（主開閉器）, en: Basic rate by the main breaker}
    value: 412円50銭/kW

  power_standard_full_basic:
    clause: 20(3)イ(ホ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    cases:
      - when: sizing_basis == demand
        clause: 20(3)イ(ホ)c(a)i
        value: charged_power * power_standard_demand_rate
      - clause: 20(3)イ(ホ)c(a)ii
        value: charged_power * power_standard_breaker_rate

  power_standard_basic:
    clause: 20(3)イ(ホ)c(a)ただし書
    like: lighting_standard_basic
    swap: {lighting_standard_full_basic: power_standard_full_basic}

  power_standard_energy_rate:
    clause: 20(3)イ(ホ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 6円68銭/kWh

  power_standard_energy_charge:
    clause: 20(3)イ(ホ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * power_standard_energy_rate

  # (ヘ) 動力時間帯別接続送電サービス
  power_tou_demand_rate:
    clause: 20(3)イ(ヘ)c(a)i
    label: {ja: 基本料金単価（実量制）, en: Basic rate by demand}
    value: 550円00銭/kW

  power_tou_breaker_rate:
    clause: 20(3)イ(ヘ)c(a)ii
    label: {ja: 基本料金単価（主開閉器）, en: Basic rate by the main breaker}
    value: 412円50銭/kW

  power_tou_full_basic:
    clause: 20(3)イ(ヘ)c(a)
    like: power_standard_full_basic
    swap:
      power_standard_demand_rate: power_tou_demand_rate
      power_standard_breaker_rate: power_tou_breaker_rate

  power_tou_basic:
    clause: 20(3)イ(ヘ)c(a)ただし書
    like: lighting_standard_basic
    swap: {lighting_standard_full_basic: power_tou_full_basic}

  power_tou_daytime_rate:
    clause: 20(3)イ(ヘ)c(b)i
    label: {ja: 昼間時間の電力量料金単価, en: Daytime rate}
    value: 7円13銭/kWh

  power_tou_daytime_charge:
    clause: 20(3)イ(ヘ)c(b)i
    label: {ja: 電力量料金（昼間）, en: Daytime energy}
    value: charged_daytime_energy * power_tou_daytime_rate

  power_tou_night_rate:
    clause: 20(3)イ(ヘ)c(b)ii
    label: {ja: 夜間時間の電力量料金単価, en: Night rate}
    value: 6円19銭/kWh

  power_tou_night_charge:
    clause: 20(3)イ(ヘ)c(b)ii
    label: {ja: 電力量料金（夜間）, en: Night energy}
    value: charged_night_energy * power_tou_night_rate

  # (ト) 動力従量接続送電サービス
  power_energy_only_energy_rate:
    clause: 20(3)イ(ト)c
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 15円70銭/kWh

  power_energy_only_energy_charge:
    clause: 20(3)イ(ト)c
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * power_energy_only_energy_rate

no_calculation:
  - {clause: 20(3)イ(ホ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(ホ)d, ja: 電灯への流用の禁止, en: The supply may not feed lighting}
  - {clause: 20(3)イ(ヘ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(ヘ)d, ja: 電灯への流用の禁止, en: The supply may not feed lighting}
  - {clause: 20(3)イ(ト)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(ト)d, ja: 電灯への流用の禁止, en: The supply may not feed lighting}
