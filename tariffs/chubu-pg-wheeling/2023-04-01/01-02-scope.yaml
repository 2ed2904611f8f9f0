article: {clause: 1〜2, ja: 適用と約款の変更, en: Scope and change of the terms}

no_calculation:
  - clause: 1
    ja: 適用。約款の適用範囲
    en: Scope. Says whom the terms cover
  - clause: 2
    ja: 約款の認可および変更。認可と変更の手続き
    en: Approval and change of the terms. How the terms are approved and changed
