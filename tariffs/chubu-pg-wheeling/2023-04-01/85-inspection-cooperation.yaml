article: {clause: 85, ja: 調査に対する需要者の協力, en: Help with inspection}

no_calculation:
  - clause: 85
    ja: 通知と協力の義務
    en: Duties to report and to help
