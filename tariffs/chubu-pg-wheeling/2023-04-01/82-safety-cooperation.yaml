article: {clause: 82, ja: 保安等に対する発電者および需要者の協力等, en: Help with safety}

no_calculation:
  - clause: 82
    ja: 通知と協力の義務
    en: Duties to report and to help
