article: {clause: 20(3)イ, ja: 低圧の電灯サービス, en: Metered lighting services}

# A contract of 0.5 kW pays half of the charge for 1 kW, which is what power × rate gives.

rules:
  # (ロ) 電灯標準接続送電サービス
  lighting_standard_demand_rate:
    clause: 20(3)イ(ロ)c(a)i
    label: {ja: 基本料金単価（実量制）, en: Basic rate by demand}
    value: 214円50銭/kW

  lighting_standard_capacity_rate:
    clause: 20(3)イ(ロ)c(a)ii
    label: {ja: 基本料金単価（電流・容量）, en: Basic rate by current or capacity}
    value: 137円50銭/kVA

  lighting_standard_basic_at_5a:
    clause: 20(3)イ(ロ)c(a)ii
    label: {ja: 基本料金（5アンペア）, en: Basic charge at 5 A}
    value: 68円75銭

  lighting_standard_basic_at_15a:
    clause: 20(3)イ(ロ)c(a)ii
    label: {ja: 基本料金（15アンペア）, en: Basic charge at 15 A}
    value: 206円25銭

  lighting_standard_full_basic:
    clause: 20(3)イ(ロ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    cases:
      - when: sizing_basis == demand
        clause: 20(3)イ(ロ)c(a)i
        value: charged_power * lighting_standard_demand_rate
      - when: is_charged_by_current and current_on_day == 5 A
        clause: 20(3)イ(ロ)c(a)ii
        value: lighting_standard_basic_at_5a
      - when: is_charged_by_current and current_on_day == 15 A
        clause: 20(3)イ(ロ)c(a)ii
        value: lighting_standard_basic_at_15a
      - when: is_charged_by_current
        clause: 20(3)イ(ロ)c(a)ii
        note: "{current_on_day} × {lighting_standard_capacity_rate * 1 kVA}/10 A"
        value: charged_capacity * lighting_standard_capacity_rate
      - clause: 20(3)イ(ロ)c(a)ii
        value: charged_capacity * lighting_standard_capacity_rate

  lighting_standard_basic:
    clause: 20(3)イ(ロ)c(a)ただし書
    label: {ja: 半額の適用後の基本料金, en: Basic charge after any halving}
    adjusts: lighting_standard_full_basic
    cases:
      - when: is_unused
        label: {ja: 不使用月の半額, en: Half charge in a month of no use}
        note: {ja: "{lighting_standard_full_basic} の半額", en: "half of {lighting_standard_full_basic}"}
        value: lighting_standard_full_basic / 2
      - value: lighting_standard_full_basic

  lighting_standard_energy_rate:
    clause: 20(3)イ(ロ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 8円38銭/kWh

  lighting_standard_energy_charge:
    clause: 20(3)イ(ロ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * lighting_standard_energy_rate

  # (ハ) 電灯時間帯別接続送電サービス
  lighting_tou_demand_rate:
    clause: 20(3)イ(ハ)c(a)i
    label: {ja: 基本料金単価（実量制）, en: Basic rate by demand}
    value: 214円50銭/kW

  lighting_tou_capacity_rate:
    clause: 20(3)イ(ハ)c(a)ii
    label: {ja: 基本料金単価（電流・容量）, en: Basic rate by current or capacity}
    value: 137円50銭/kVA

  lighting_tou_basic_at_5a:
    clause: 20(3)イ(ハ)c(a)ii
    label: {ja: 基本料金（5アンペア）, en: Basic charge at 5 A}
    value: 68円75銭

  lighting_tou_basic_at_15a:
    clause: 20(3)イ(ハ)c(a)ii
    label: {ja: 基本料金（15アンペア）, en: Basic charge at 15 A}
    value: 206円25銭

  lighting_tou_full_basic:
    clause: 20(3)イ(ハ)c(a)
    like: lighting_standard_full_basic
    swap:
      lighting_standard_demand_rate: lighting_tou_demand_rate
      lighting_standard_capacity_rate: lighting_tou_capacity_rate
      lighting_standard_basic_at_5a: lighting_tou_basic_at_5a
      lighting_standard_basic_at_15a: lighting_tou_basic_at_15a

  lighting_tou_basic:
    clause: 20(3)イ(ハ)c(a)ただし書
    like: lighting_standard_basic
    swap: {lighting_standard_full_basic: lighting_tou_full_basic}

  lighting_tou_daytime_rate:
    clause: 20(3)イ(ハ)c(b)i
    label: {ja: 昼間時間の電力量料金単価, en: Daytime rate}
    value: 8円93銭/kWh

  lighting_tou_daytime_charge:
    clause: 20(3)イ(ハ)c(b)i
    label: {ja: 電力量料金（昼間）, en: Daytime energy}
    value: charged_daytime_energy * lighting_tou_daytime_rate

  lighting_tou_night_rate:
    clause: 20(3)イ(ハ)c(b)ii
    label: {ja: 夜間時間の電力量料金単価, en: Night rate}
    value: 7円74銭/kWh

  lighting_tou_night_charge:
    clause: 20(3)イ(ハ)c(b)ii
    label: {ja: 電力量料金（夜間）, en: Night energy}
    value: charged_night_energy * lighting_tou_night_rate

  # (ニ) 電灯従量接続送電サービス
  lighting_energy_only_energy_rate:
    clause: 20(3)イ(ニ)c
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 11円90銭/kWh

  lighting_energy_only_energy_charge:
    clause: 20(3)イ(ニ)c
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * lighting_energy_only_energy_rate

no_calculation:
  - {clause: 20(3)イ(ロ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(ハ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)イ(ニ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
