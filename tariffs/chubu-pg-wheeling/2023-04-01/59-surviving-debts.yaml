article: {clause: 59, ja: 契約消滅後の債権債務関係, en: Debts after the end}

no_calculation:
  - clause: 59
    ja: 債権債務は契約の後も残る
    en: Debts outlive the contract
