article: {clause: 附則, ja: 附則・別表第一・様式, en: "Supplementary provisions, account headings and forms"}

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
