article: {clause: 68, ja: 電流制限器の取付け, en: Fitting current limiters}

no_calculation:
  - clause: 68
    ja: 実費をそのまま申し受ける
    en: The actual cost is passed on
