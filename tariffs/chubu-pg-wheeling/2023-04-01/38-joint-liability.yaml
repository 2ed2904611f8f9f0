article: {clause: 38, ja: 連帯責任, en: Joint liability}

no_calculation:
  - clause: 38
    ja: 誰が債務を負うかの定め
    en: Who is liable
