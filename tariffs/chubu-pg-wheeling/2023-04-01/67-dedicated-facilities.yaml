article: {clause: 67, ja: 専用供給設備, en: Dedicated facilities}

no_calculation:
  - clause: 67
    ja: dedicated の行の範囲を定める
    en: Defines what the dedicated rows hold
