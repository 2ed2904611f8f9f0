article: {clause: 10, ja: 契約の成立および契約期間, en: Formation and term}

no_calculation:
  - clause: 10
    ja: 契約期間は契約書に書かれる
    en: The term is written in the contract
