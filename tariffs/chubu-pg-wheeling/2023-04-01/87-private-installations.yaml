article: {clause: 87, ja: 自家用電気工作物, en: Private installations}

no_calculation:
  - clause: 87
    ja: 83から86の適用除外
    en: Lifts Articles 83 to 86
