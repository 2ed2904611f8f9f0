article: {clause: 41, ja: 給電指令の実施等, en: Dispatch orders}

no_calculation:
  - clause: 41
    ja: 指令する権限。金銭は42による
    en: A power to give orders; Article 42 settles the money
