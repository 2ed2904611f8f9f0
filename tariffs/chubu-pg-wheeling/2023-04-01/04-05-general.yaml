article: {clause: 4〜5, ja: 代表契約者と情報の取扱い, en: Representatives and information}

no_calculation:
  - clause: 4
    ja: 代表契約者の選任。代表者の選び方
    en: Representative contractor. How several contractors are represented
  - clause: 5
    ja: 託送供給等に係る取扱い。情報の目的外利用などの禁止
    en: Handling of wheeling business. Limits on the use of information
