article: {clause: 1, ja: 適用, en: Scope}

no_calculation:
  - clause: 1
    ja: 約款の適用範囲
    en: Says whom the terms cover
