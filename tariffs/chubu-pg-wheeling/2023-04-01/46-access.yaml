article: {clause: 46, ja: 立入りによる業務の実施, en: Access to sites}

no_calculation:
  - clause: 46
    ja: 立入りの権限
    en: A right of entry
