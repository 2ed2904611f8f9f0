article: {clause: 81〜87, ja: 保安, en: Safety}

no_calculation:
  - clause: 81
    ja: 保安の責任。責任の範囲
    en: Responsibility for safety. Where responsibility lies
  - clause: 82
    ja: 保安等に対する発電者および需要者の協力等。通知と協力の義務
    en: Help with safety. Duties to report and to help
  - clause: 83
    ja: 調査。電気工作物の調査
    en: Inspection. Inspection of installations
  - clause: 84
    ja: 調査等の委託。調査の委託
    en: Delegating inspection. Who may inspect for the company
  - clause: 85
    ja: 調査に対する需要者の協力。通知と協力の義務
    en: Help with inspection. Duties to report and to help
  - clause: 86
    ja: 検査または工事の受託。実費をそのまま申し受ける
    en: Tests and work on request. The actual cost is passed on
  - clause: 87
    ja: 自家用電気工作物。83から86の適用除外
    en: Private installations. Lifts Articles 83 to 86
