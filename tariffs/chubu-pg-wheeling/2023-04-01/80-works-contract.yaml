article: {clause: 80, ja: 工事費負担金契約等の締結, en: Contract for a contribution}

no_calculation:
  - clause: 80
    ja: 書面の作成
    en: Paperwork
