article: {clause: 43, ja: 適正契約の保持等, en: Keeping a contract proper}

no_calculation:
  - clause: 43
    ja: 契約が実態に合うかの判断
    en: A judgement of whether the contract fits its use
