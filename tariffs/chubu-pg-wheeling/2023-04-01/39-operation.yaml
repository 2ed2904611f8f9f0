article: {clause: 39, ja: 託送供給等の実施, en: Carrying out supply}

no_calculation:
  - clause: 39
    ja: 計画を提出する義務
    en: The duty to submit plans
