article: {clause: 4, ja: 代表契約者の選任, en: Representative contractor}

no_calculation:
  - clause: 4
    ja: 代表者の選び方
    en: How several contractors are represented
