article: {clause: 58, ja: 解約等, en: Termination}

no_calculation:
  - clause: 58
    ja: 解約の事由
    en: Grounds for termination
