article: {clause: 66, ja: 計量器等の取付け, en: Fitting meters}

no_calculation:
  - clause: 66
    ja: 実費をそのまま申し受ける
    en: The actual cost is passed on
