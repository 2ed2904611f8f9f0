article: {clause: 15, ja: 契約および託送供給等の単位, en: Units of contract and supply}

no_calculation:
  - clause: 15
    ja: 契約とグループの組み方
    en: How contracts and groups are formed
