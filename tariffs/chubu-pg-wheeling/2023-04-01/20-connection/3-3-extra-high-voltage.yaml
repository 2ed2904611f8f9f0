article: {clause: 20(3)ハ, ja: 特別高圧のサービス, en: Extra-high-voltage services}

rules:
  # (イ) 特別高圧標準接続送電サービス
  extra_high_standard_basic_rate:
    clause: 20(3)ハ(イ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    value: 357円50銭/kW

  extra_high_standard_full_basic:
    clause: 20(3)ハ(イ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * extra_high_standard_basic_rate

  extra_high_standard_basic:
    clause: 20(3)ハ(イ)c(a)ただし書
    like: high_standard_basic
    swap:
      high_standard_full_basic: extra_high_standard_full_basic
      high_standard_basic_rate: extra_high_standard_basic_rate

  extra_high_standard_energy_rate:
    clause: 20(3)ハ(イ)c(b)
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 1円30銭/kWh

  extra_high_standard_energy_charge:
    clause: 20(3)ハ(イ)c(b)
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * extra_high_standard_energy_rate

  # (ロ) 特別高圧時間帯別接続送電サービス
  extra_high_tou_basic_rate:
    clause: 20(3)ハ(ロ)c(a)
    label: {ja: 基本料金単価, en: Basic rate}
    value: 357円50銭/kW

  extra_high_tou_full_basic:
    clause: 20(3)ハ(ロ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * extra_high_tou_basic_rate

  extra_high_tou_basic:
    clause: 20(3)ハ(ロ)c(a)ただし書
    like: high_standard_basic
    swap:
      high_standard_full_basic: extra_high_tou_full_basic
      high_standard_basic_rate: extra_high_tou_basic_rate

  extra_high_tou_daytime_rate:
    clause: 20(3)ハ(ロ)c(b)i
    label: {ja: 昼間時間の電力量料金単価, en: Daytime rate}
    value: 1円40銭/kWh

  extra_high_tou_daytime_charge:
    clause: 20(3)ハ(ロ)c(b)i
    label: {ja: 電力量料金（昼間）, en: Daytime energy}
    value: charged_daytime_energy * extra_high_tou_daytime_rate

  extra_high_tou_night_rate:
    clause: 20(3)ハ(ロ)c(b)ii
    label: {ja: 夜間時間の電力量料金単価, en: Night rate}
    value: 1円20銭/kWh

  extra_high_tou_night_charge:
    clause: 20(3)ハ(ロ)c(b)ii
    label: {ja: 電力量料金（夜間）, en: Night energy}
    value: charged_night_energy * extra_high_tou_night_rate

  # (ハ) 特別高圧従量接続送電サービス
  extra_high_energy_only_energy_rate:
    clause: 20(3)ハ(ハ)c
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 7円16銭/kWh

  extra_high_energy_only_energy_charge:
    clause: 20(3)ハ(ハ)c
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * extra_high_energy_only_energy_rate

no_calculation:
  - {clause: 20(3)ハ(イ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)ハ(ロ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 20(3)ハ(ハ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
