article: {clause: 11〜12, ja: 託送供給等の開始とその準備, en: Starting supply}

no_calculation:
  - clause: 11
    ja: 託送供給等の開始。開始日は協議による
    en: Start of supply. The first day is agreed
  - clause: 12
    ja: 託送供給等の準備に対する協力。用地の確保などへの協力の義務
    en: Help with preparations. A duty to help with land and the like
