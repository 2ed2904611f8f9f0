article: {clause: 附則13, ja: 近接性評価割引額の算定についての特別措置, en: Proximity discount in a distributor's area}

no_calculation:
  - clause: 附則13
    ja: 算式は別表2と同じ。配電事業者の区域の設備は proximity_plants に加えて計算する
    en: The formulas are those of Appended Table 2; list a distributor's plants in proximity_plants
