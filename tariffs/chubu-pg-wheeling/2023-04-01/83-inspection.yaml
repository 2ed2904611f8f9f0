article: {clause: 83, ja: 調査, en: Inspection}

no_calculation:
  - clause: 83
    ja: 電気工作物の調査
    en: Inspection of installations
