article: {clause: 48, ja: 託送供給等の停止, en: Suspension}

no_calculation:
  - clause: 48
    ja: 停止の事由
    en: Grounds for suspension
