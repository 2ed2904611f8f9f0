article: {clause: 7, ja: その他, en: Other matters}

no_calculation:
  - clause: 7
    ja: 定めのない事項は協議による
    en: What the terms omit is left to agreement
