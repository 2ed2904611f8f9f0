article: {clause: 別表第三, ja: 完全従量料金の算式, en: Formula of the energy-only rate}

rules:
  energy_per_kilowatt:
    clause: 別表第三
    label: {ja: 基本料金を割る電力量, en: Energy over which a kilowatt's basic rate is spread}
    about:
      ja: e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。
      en: From the e-Gov text of the ordinance (law id 427M60000400057).
    value: 61 kWh / 1 kW

no_calculation:
  - clause: 附則1
    ja: 施行日
    en: The first day of force
  - clause: 附則2
    ja: 申請の期限
    en: A filing deadline
  - clause: 附則3
    ja: 過去の期間を使うことを認める定め。値は入力する
    en: Leave to use past periods; the values are entered
  - clause: 別表第一
    ja: 勘定の分類
    en: Account headings
  - clause: 様式
    ja: 様式第一から第八までの書式
    en: The layout of Forms 1 to 8
