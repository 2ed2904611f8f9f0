article: {clause: 58〜59, ja: 解約と契約消滅後の債権債務, en: Termination and what follows it}

no_calculation:
  - clause: 58
    ja: 解約等。解約の事由
    en: Termination. Grounds for termination
  - clause: 59
    ja: 契約消滅後の債権債務関係。債権債務は契約の後も残る
    en: Debts after the end. Debts outlive the contract
