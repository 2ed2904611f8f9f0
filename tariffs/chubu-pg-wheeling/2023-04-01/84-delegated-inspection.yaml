article: {clause: 84, ja: 調査等の委託, en: Delegating inspection}

no_calculation:
  - clause: 84
    ja: 調査の委託
    en: Who may inspect for the company
