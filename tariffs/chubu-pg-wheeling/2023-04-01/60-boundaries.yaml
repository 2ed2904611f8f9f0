article: {clause: 60, ja: 受電地点、供給地点および施設, en: Points and facilities}

no_calculation:
  - clause: 60
    ja: 設備の分界
    en: Where each party's facilities end
