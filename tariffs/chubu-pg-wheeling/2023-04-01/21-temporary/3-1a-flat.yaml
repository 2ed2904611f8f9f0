article: {clause: 21(3)イ, ja: 臨時定額接続送電サービス, en: Temporary flat-rate services}

rules:
  # (イ) 電灯臨時定額接続送電サービス
  temporary_flat_lighting_limit:
    clause: 21(3)イ(イ)a
    label: {ja: 総容量の上限, en: Largest total input}
    value: 3 kVA

  temporary_flat_lighting_prices:
    clause: 21(3)イ(イ)c
    label: {ja: 1日の料金, en: Daily prices}
    about: {ja: 刻みのある行は、その容量までごとの料金。, en: A row with a step is priced for each step begun.}
    columns:
      total:
        label: {ja: 総容量, en: Total input}
      step:
        label: {ja: 容量の刻み, en: Step of input}
      price:
        label: {ja: 1日の単価, en: Daily price}
    table: |
      total     | step   | price
      <= 50 VA  | -      | 3円49銭
      <= 100 VA | -      | 6円96銭
      <= 500 VA | 100 VA | 6円96銭
      <= 1 kVA  | -      | 69円66銭
      <= 3 kVA  | 1 kVA  | 69円66銭

  temporary_flat_lighting_bracket:
    clause: 21(3)イ(イ)c
    label: {ja: 総容量の区分, en: Bracket of the total input}
    checks:
      - when: equipment_total > temporary_flat_lighting_limit
        refuse: equipment
        because:
          ja: 総容量 {equipment_total} が、電灯臨時定額の上限 {temporary_flat_lighting_limit} をこえています
          en: The equipment comes to {equipment_total}, and temporary flat lighting is for {temporary_flat_lighting_limit} at most
    value: temporary_flat_lighting_prices[equipment_total]

  lighting_temporary_daily_charge:
    clause: 21(3)イ(イ)c
    label: {ja: 1日あたりの料金, en: Charge for a day}
    unit: 円/day
    cases:
      - when: given(temporary_flat_lighting_bracket.step)
        reading: steps_count_whole_input
        value: round_up(equipment_total / temporary_flat_lighting_bracket.step, 1) * temporary_flat_lighting_bracket.price / 1 day
        other: >-
          round_up((equipment_total - temporary_flat_lighting_bracket.step) / temporary_flat_lighting_bracket.step, 1)
          * temporary_flat_lighting_bracket.price / 1 day
      - value: temporary_flat_lighting_bracket.price / 1 day

  lighting_temporary_flat_charge:
    clause: 21(3)イ(イ)c
    label: {ja: 臨時定額料金, en: Temporary flat charge}
    note:
      ja: "{length(term_days)} × {lighting_temporary_daily_charge * 1 day}（総容量 {equipment_total}）"
      en: "{length(term_days)} × {lighting_temporary_daily_charge * 1 day} for {equipment_total}"
    value: length(term_days) * lighting_temporary_daily_charge

  # (ハ) 動力臨時定額接続送電サービス
  temporary_flat_power_limit:
    clause: 21(3)イ(ハ)a
    label: {ja: 契約電力の上限, en: Largest contract power}
    value: 5 kW

  power_temporary_flat_rate:
    clause: 21(3)イ(ハ)c
    label: {ja: 1キロワット1日の料金, en: Rate for a day}
    value: 102円20銭/kW

  power_temporary_daily_charge:
    clause: 21(3)イ(ハ)c
    label: {ja: 1日あたりの料金, en: Charge for a day}
    unit: 円/day
    checks:
      - when: power_on_day > temporary_flat_power_limit
        refuse: contract_power
        because:
          ja: 契約電力 {power_on_day} が、動力臨時定額の上限 {temporary_flat_power_limit} をこえています
          en: Contract power is {power_on_day}, and temporary flat power is for {temporary_flat_power_limit} at most
    value: power_on_day * power_temporary_flat_rate / 1 day

  power_temporary_flat_charge:
    clause: 21(3)イ(ハ)c
    label: {ja: 臨時定額料金, en: Temporary flat charge}
    note: "{length(term_days)} × {power_on_day} × {power_temporary_flat_rate}"
    value: length(term_days) * power_temporary_daily_charge

readings:
  daily_flat_rates:
    clause: 21(3)イ
    used:
      ja: 日額の料金は期間の日数分とし、その「1月の金額」は日額に日割計算の分母の日数を乗じた額とする
      en: A daily rate is paid for each day billed, and its monthly amount is that rate for the days of a whole month
    why: {ja: 日額の料金に日割計算は要らない, en: A price by the day needs no proration}
    other: {ja: 1月の金額も請求する日数分とする, en: The monthly amount too is for the days billed}

no_calculation:
  - {clause: 21(3)イ(イ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 21(3)イ(ハ)b, ja: 供給電気方式と供給電圧。金額を定めない, en: "Wiring and voltage, which set no amount"}
  - {clause: 21(3)イ(ハ)d, ja: 計量するサービスに代えるときは power_temporary を指定する, en: "Where the metered service is applied instead, give power_temporary"}
