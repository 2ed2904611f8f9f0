# The state's subsidy on electricity, which retailers take off the bill. It has had several names since 2023.

facts:
  billing_month:
    label: {ja: 請求該当月, en: Billing month}
    about:
      ja: 高圧で毎月1日に検針するときは、電気を使用した暦月とする。
      en: For a high-voltage site that is read on the 1st, it is the calendar month of the use.
    type: month

  voltage:
    label: {ja: 供給電圧, en: Supply voltage}
    choices:
      low: {ja: 低圧, en: Low voltage}
      high: {ja: 高圧, en: High voltage}
      extra_high: {ja: 特別高圧, en: Extra-high voltage, words: [特高]}

  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh

  subsidy_rate:
    clause: 電気・ガス料金支援
    label: {ja: 国の支援の値引き単価, en: Subsidy rate}
    headers: [値引き単価, 政府支援単価]
    about:
      ja: 税込の単価。指定しなければ公表された単価による。支援のない月は 0 とする。
      en: With tax. The published rate applies unless this is given. Give 0 for a month that has none.
    unit: 円/kWh
    default: published_subsidy_rate
    routine: true
    min: 0円/kWh
    usual: {max: 10円/kWh}

rules:
  published_subsidy_rates:
    clause: 電気・ガス料金支援
    label: {ja: 公表された値引き単価, en: Published subsidy rates}
    about:
      ja: 国が定める単価。東京電力エナジーパートナーの毎月のお知らせと、報道や小売電気事業者の案内から写した。「-」は確認できなかった単価である。
      en: >-
        The state sets these. They were copied from TEPCO Energy Partner's monthly notices, news reports and retailers' pages.
        A dash is a rate that was not found.
    key: billed_in
    columns:
      billed_in:
        label: {ja: 請求該当月, en: Billing months}
      low:
        label: {ja: 低圧の値引き単価, en: Subsidy at low voltage}
      high:
        label: {ja: 高圧の値引き単価, en: Subsidy at high voltage}
    table: |
      billed_in          | low        | high
      < 2023-02          | 0円/kWh    | 0円/kWh
      2023-02 to 2023-09 | 7.00円/kWh | 3.50円/kWh
      2023-10 to 2024-05 | 3.50円/kWh | 1.80円/kWh
      2024-06            | 1.80円/kWh | -
      2024-07 to 2024-08 | 0円/kWh    | 0円/kWh
      2024-09 to 2024-10 | 4.00円/kWh | 2.00円/kWh
      2024-11            | 2.50円/kWh | 1.30円/kWh
      2024-12 to 2025-01 | 0円/kWh    | 0円/kWh
      2025-02 to 2025-03 | 2.50円/kWh | -
      2025-04            | 1.30円/kWh | -
      2025-05 to 2025-07 | 0円/kWh    | 0円/kWh
      2025-08            | 2.00円/kWh | 1.00円/kWh
      2025-09            | 2.40円/kWh | 1.20円/kWh
      2025-10            | 2.00円/kWh | 1.00円/kWh
      2025-11 to 2026-01 | 0円/kWh    | 0円/kWh
      2026-02 to 2026-03 | 4.50円/kWh | 2.30円/kWh
      2026-04            | 1.50円/kWh | 0.80円/kWh
      2026-05 to 2026-07 | 0円/kWh    | 0円/kWh
      2026-08            | 3.50円/kWh | -
      2026-09            | 4.50円/kWh | -
      2026-10            | 3.50円/kWh | -

  published_subsidy_rate:
    clause: 電気・ガス料金支援
    label: {ja: 国の支援の値引き単価, en: Subsidy rate}
    unit: 円/kWh
    cases:
      - when: voltage == extra_high
        note: {ja: 特別高圧は支援の対象でない, en: Extra-high voltage has no subsidy}
        value: 0円/kWh
      - when: given(published_subsidy_rates[billing_month][voltage])
        note:
          ja: "{billing_month} 分について公表された単価"
          en: "It is the published rate for the {billing_month} bill"
        value: published_subsidy_rates[billing_month][voltage]
      - refuse: subsidy_rate
        because:
          ja: "{billing_month} 分の{voltage}の値引き単価は収録されていません。単価を指定してください。支援のない月は 0 です"
          en: "No published subsidy is held for the {billing_month} bill ({voltage}). Give the rate, or 0 if the month has none"

  state_subsidy:
    clause: 電気・ガス料金支援
    label: {ja: 国の支援による値引き, en: State subsidy}
    unit: 円
    value: energy * subsidy_rate

months:
  one_month: [subsidy_rate]
