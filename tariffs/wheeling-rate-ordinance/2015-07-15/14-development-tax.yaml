article: {clause: 14, ja: 電源開発促進税の整理, en: Power development tax}

rules:
  class_development_tax:
    clause: 14(2)
    label: {ja: 電源開発促進税の配分額, en: The class's development tax}
    each: classes
    value: allocate(development_tax, energy_share)

results:
  - class_development_tax
