article: {clause: 12, ja: 託送供給等の準備に対する協力, en: Help with preparations}

no_calculation:
  - clause: 12
    ja: 用地の確保などへの協力の義務
    en: A duty to help with land and the like
