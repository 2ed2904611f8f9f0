article: {clause: 55, ja: 名義の変更, en: Change of name}

no_calculation:
  - clause: 55
    ja: 権利義務の承継
    en: Succession to a contract
