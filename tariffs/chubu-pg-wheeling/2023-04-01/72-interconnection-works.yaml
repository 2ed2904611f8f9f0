article: {clause: 72, ja: 会社間連系設備の工事費負担金, en: Contribution for interconnections}

no_calculation:
  - clause: 72
    ja: 金額は協議による
    en: The amount is agreed
