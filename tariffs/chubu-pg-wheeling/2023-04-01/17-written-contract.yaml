article: {clause: 17, ja: 契約書の作成, en: Written contract}

no_calculation:
  - clause: 17
    ja: 書面の作成
    en: Paperwork
