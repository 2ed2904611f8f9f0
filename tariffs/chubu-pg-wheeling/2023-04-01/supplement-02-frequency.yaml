article: {clause: 附則2, ja: 標準周波数についての特別措置, en: 50 Hz districts}

no_calculation:
  - clause: 附則2
    ja: 50ヘルツの区域。supply_frequency で指定する
    en: The districts on 50 Hz; given as supply_frequency
