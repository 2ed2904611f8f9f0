article: {clause: 47, ja: 託送供給等にともなう技術要件等, en: Technical requirements}

no_calculation:
  - clause: 47
    ja: 必要な工事は70(3)と75で算定する
    en: The works that it calls for are charged under 70(3) and 75
