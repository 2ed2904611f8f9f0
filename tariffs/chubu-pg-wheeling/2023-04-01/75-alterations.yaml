article: {clause: 75, ja: 供給地点への供給設備を変更する場合の工事費負担金, en: Contribution for altering supply facilities}

results:
  - change_works_charge

rules:
  change_works_charge:
    clause: 75
    label: {ja: 供給設備の変更, en: Alterations}
    like: supply_dedicated_charge
    swap: {dedicated: change}
