article: {clause: "11", ja: お客さまの協力、供給の停止と給電指令, en: "Cooperation, stoppage and curtailment"}

no_calculation:
  - clause: "11"
    ja: お客さまの協力義務
    en: The customer's duties
  - clause: "12"
    ja: 供給を停止できる事由
    en: Grounds for stopping supply
  - clause: "13"
    ja: 給電指令による制限と中止。料金の割引はない
    en: Curtailment, which earns no rebate
