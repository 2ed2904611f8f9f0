article: {clause: 14, ja: 発電場所および需要場所, en: Generating and demand sites}

no_calculation:
  - clause: 14
    ja: 何を1つの場所とするかの判断
    en: What counts as one site
