article: {clause: 18, ja: サービス, en: Services}

no_calculation:
  - clause: 18
    ja: 組み合わせて使うサービスの列挙
    en: Which services go together
