article: {clause: 20(3)ロ, ja: 高圧のサービス, en: High-voltage services}

rules:
  # (イ) 高圧標準接続送電サービス
  high_standard_basic_rate:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    value: 467円50銭/kW

  high_standard_full_basic:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * high_standard_basic_rate

  high_standard_basic:
    clause: 20(3)ロ(イ)c(a)ただし書
    label: {ja: 半額の適用後の基本料金, en: Basic charge after any halving}
    adjusts: high_standard_full_basic
    cases:
      - when: is_unused
        label: {ja: 不使用月の半額, en: Half charge in a month of no use}
        note: {ja: "{high_standard_full_basic} の半額", en: "half of {high_standard_full_basic}"}
        value: high_standard_full_basic / 2
      - when: is_standby_idle and has_light_load_use
        clause: 附則10(1)ニ
        label: {ja: 補給分の不使用による半額, en: Half charge on unused standby}
        note:
          ja: "{standby_on_day} × {high_standard_basic_rate} の半額"
          en: half of {standby_on_day} × {high_standard_basic_rate}
        value: high_standard_full_basic - standby_on_day * high_standard_basic_rate / 2
      - when: is_standby_idle
        label: {ja: 補給分の不使用による半額, en: Half charge on unused standby}
        note:
          ja: "{standby_on_day} × {high_standard_basic_rate} の半額"
          en: half of {standby_on_day} × {high_standard_basic_rate}
        value: high_standard_full_basic - standby_on_day * high_standard_basic_rate / 2
      - value: high_standard_full_basic

  high_standard_energy_rate:
    clause: 20(3)ロ(イ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 2円74銭/kWh

  high_standard_energy_charge:
    clause: 20(3)ロ(イ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * high_standard_energy_rate

  # (ロ) 高圧時間帯別接続送電サービス
  high_tou_basic_rate:
    clause: 20(3)ロ(ロ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    value: 467円50銭/kW

  high_tou_full_basic:
    clause: 20(3)ロ(ロ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * high_tou_basic_rate

  high_tou_basic:
    clause: 20(3)ロ(ロ)c(a)ただし書
    like: high_standard_basic
    swap:
      high_standard_full_basic: high_tou_full_basic
      high_standard_basic_rate: high_tou_basic_rate

  high_tou_daytime_rate:
    clause: 20(3)ロ(ロ)c(b)i
    label: {ja: 昼間時間の電力量料金単価, en: Daytime rate}
    value: 2円99銭/kWh

  high_tou_daytime_charge:
    clause: 20(3)ロ(ロ)c(b)i
    label: {ja: 電力量料金（昼間）, en: Daytime energy}
    value: charged_daytime_energy * high_tou_daytime_rate

  high_tou_night_rate:
    clause: 20(3)ロ(ロ)c(b)ii
    label: {ja: 夜間時間の電力量料金単価, en: Night rate}
    value: 2円48銭/kWh

  high_tou_night_charge:
    clause: 20(3)ロ(ロ)c(b)ii
    label: {ja: 電力量料金（夜間）, en: Night energy}
    value: charged_night_energy * high_tou_night_rate

  # (ハ) 高圧従量接続送電サービス
  high_energy_only_energy_rate:
    clause: 20(3)ロ(ハ)c
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 10円41銭/kWh

  high_energy_only_energy_charge:
    clause: 20(3)ロ(ハ)c
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * high_energy_only_energy_rate

no_calculation:
  - {clause: 20(3)ロ(イ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)ロ(ロ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)ロ(ハ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
