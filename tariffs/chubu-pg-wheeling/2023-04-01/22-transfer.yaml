article: {clause: 22, ja: 振替送電サービス, en: Transfer service}

no_calculation:
  - clause: 22
    ja: 料金の定めがない
    en: It has no price
