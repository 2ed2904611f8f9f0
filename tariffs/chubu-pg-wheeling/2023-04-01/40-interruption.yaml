article: {clause: 40, ja: 受電および供給の中止, en: Interruption}

no_calculation:
  - clause: 40
    ja: 供給を中止する権限
    en: A power to interrupt supply
