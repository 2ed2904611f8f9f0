article: {clause: 29, ja: 検針日, en: Meter-reading days}

no_calculation:
  - clause: 29
    ja: 当社が通知する日
    en: Dates that the company notifies
