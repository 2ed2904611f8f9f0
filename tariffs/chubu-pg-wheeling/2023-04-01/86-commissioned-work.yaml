article: {clause: 86, ja: 検査または工事の受託, en: Tests and work on request}

no_calculation:
  - clause: 86
    ja: 実費をそのまま申し受ける
    en: The actual cost is passed on
