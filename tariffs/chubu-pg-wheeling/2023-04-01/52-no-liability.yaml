article: {clause: 52, ja: 損害賠償の免責, en: Exclusion of liability}

no_calculation:
  - clause: 52
    ja: 賠償しない場合の列挙
    en: When the company pays no damages
