article: {clause: 2, ja: 約款の認可および変更, en: Approval and change of the terms}

no_calculation:
  - clause: 2
    ja: 認可と変更の手続き
    en: How the terms are approved and changed
