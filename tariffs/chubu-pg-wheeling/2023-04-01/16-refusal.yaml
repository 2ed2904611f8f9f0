article: {clause: 16, ja: 承諾の限界, en: Limits of acceptance}

no_calculation:
  - clause: 16
    ja: 申込みを断る裁量
    en: Discretion to decline an application
