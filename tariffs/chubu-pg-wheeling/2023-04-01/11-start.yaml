article: {clause: 11, ja: 託送供給等の開始, en: Start of supply}

no_calculation:
  - clause: 11
    ja: 開始日は協議による
    en: The first day is agreed
