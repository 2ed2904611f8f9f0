article: {clause: 21(3), ja: 高圧と特別高圧の臨時接続送電サービス, en: Temporary services at high and extra-high voltage}

# Standby supply and the power factor follow Article 20, by 21(4)ハ and 21(3)ニ.

rules:
  # ロ 高圧臨時接続送電サービス
  high_temporary_uplift:
    clause: 21(3)ロ(ハ)a
    label: {ja: 臨時の割増率, en: Uplift on the basic rate}
    value: 20%

  high_temporary_basic_rate:
    clause: 21(3)ロ(ハ)a
    label: {ja: 基本料金単価, en: Basic rate}
    value: high_standard_basic_rate * (1 + high_temporary_uplift)

  high_temporary_full_basic:
    clause: 21(3)ロ(ハ)a
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * high_temporary_basic_rate

  high_temporary_basic:
    clause: 21(3)ロ(ハ)aただし書
    label: {ja: 半額の適用後の基本料金, en: Basic charge after any halving}
    adjusts: high_temporary_full_basic
    cases:
      - when: is_unused
        label: {ja: 不使用月の半額, en: Half charge in a month of no use}
        note: {ja: "{high_temporary_full_basic} の半額", en: "half of {high_temporary_full_basic}"}
        value: high_temporary_full_basic / 2
      - when: is_standby_idle
        clause: 21(4)ハ
        label: {ja: 補給分の不使用による半額, en: Half charge on unused standby}
        note:
          ja: "{standby_on_day} × {high_temporary_basic_rate} の半額"
          en: half of {standby_on_day} × {high_temporary_basic_rate}
        value: high_temporary_full_basic - standby_on_day * high_temporary_basic_rate / 2
      - value: high_temporary_full_basic

  high_temporary_energy_rate:
    clause: 21(3)ロ(ハ)b
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 3円29銭/kWh

  high_temporary_energy_charge:
    clause: 21(3)ロ(ハ)b
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * high_temporary_energy_rate

  # ハ 特別高圧臨時接続送電サービス
  extra_high_temporary_uplift:
    clause: 21(3)ハ(ハ)a
    label: {ja: 臨時の割増率, en: Uplift on the basic rate}
    value: 20%

  extra_high_temporary_basic_rate:
    clause: 21(3)ハ(ハ)a
    label: {ja: 基本料金単価, en: Basic rate}
    value: extra_high_standard_basic_rate * (1 + extra_high_temporary_uplift)

  extra_high_temporary_full_basic:
    clause: 21(3)ハ(ハ)a
    label: {ja: 基本料金, en: Basic charge}
    value: charged_power * extra_high_temporary_basic_rate

  extra_high_temporary_basic:
    clause: 21(3)ハ(ハ)aただし書
    like: high_temporary_basic
    swap:
      high_temporary_full_basic: extra_high_temporary_full_basic
      high_temporary_basic_rate: extra_high_temporary_basic_rate

  extra_high_temporary_energy_rate:
    clause: 21(3)ハ(ハ)b
    label: {ja: 電力量料金単価, en: Energy rate}
    value: 1円56銭/kWh

  extra_high_temporary_energy_charge:
    clause: 21(3)ハ(ハ)b
    label: {ja: 電力量料金, en: Energy charge}
    value: charged_energy * extra_high_temporary_energy_rate

no_calculation:
  - {clause: 21(3)ロ(ロ), ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 21(3)ハ(ロ), ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 21(3)ニ, ja: 力率割引と割増しは20(3)ニの規則で計算する, en: The rules of 20(3)ニ compute the power factor discount}
  - {clause: 21(4), ja: 設備と継続利用の条件。その他はピークシフトを除き第20条による, en: "Conditions of supply; Article 20 applies to the rest, without peak shift"}
