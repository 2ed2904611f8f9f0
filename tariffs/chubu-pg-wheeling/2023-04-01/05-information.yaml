article: {clause: 5, ja: 託送供給等に係る取扱い, en: Handling of wheeling business}

no_calculation:
  - clause: 5
    ja: 情報の目的外利用などの禁止
    en: Limits on the use of information
