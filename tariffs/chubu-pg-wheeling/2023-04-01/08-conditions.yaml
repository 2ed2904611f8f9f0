article: {clause: 8, ja: 契約の要件, en: Conditions of a contract}

no_calculation:
  - clause: 8
    ja: 申込みの際に判断する要件（(4)イの 1 kW と 100 kW を含む）
    en: Conditions judged on application, among them the 1 kW and 100 kW of (4)イ
