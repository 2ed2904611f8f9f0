article: {clause: 71, ja: 受電用計量器等の工事費負担金, en: Contribution for a generator's meter}

results:
  - receiving_meter_charge

rules:
  receiving_meter_charge:
    clause: 71
    label: {ja: 受電用計量器等, en: Meter and its fittings}
    like: receiving_dedicated_charge
    swap: {dedicated: meter}

no_calculation:
  - clause: 72
    ja: 会社間連系設備の工事費負担金。金額は協議による
    en: Contribution for interconnections. The amount is agreed
