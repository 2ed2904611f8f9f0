article: {clause: 9.2, ja: 計量単位、試験、通信設備, en: "Metering units, tests and communications"}

no_calculation:
  - {clause: 9.2, ja: 計量単位の集約は協議による, en: Pooling of meters is agreed case by case}
  - {clause: 9.3, ja: 機能の確認と試験の手続, en: Procedure for checks and tests}
  - {clause: 9.4, ja: 通信設備の費用は協議による, en: The cost of communications is agreed case by case}
