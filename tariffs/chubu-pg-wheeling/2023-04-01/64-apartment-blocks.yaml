article: {clause: 64, ja: 中高層集合住宅等における受電方法および供給方法, en: Blocks of flats}

no_calculation:
  - clause: 64
    ja: 供給の方法
    en: The method of supply
