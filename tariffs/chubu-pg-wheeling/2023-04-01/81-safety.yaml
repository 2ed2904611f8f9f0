article: {clause: 81, ja: 保安の責任, en: Responsibility for safety}

no_calculation:
  - clause: 81
    ja: 責任の範囲
    en: Where responsibility lies
