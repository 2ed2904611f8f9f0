article: {clause: 65, ja: 引込線の接続, en: Connecting a service line}

no_calculation:
  - clause: 65
    ja: 実費をそのまま申し受ける
    en: The actual cost is passed on
