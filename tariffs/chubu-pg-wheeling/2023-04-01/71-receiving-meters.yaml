article: {clause: 71, ja: 受電用計量器等の工事費負担金, en: Contribution for a generator's meter}

results:
  - receiving_meter_charge

rules:
  receiving_meter_charge:
    clause: 71
    label: {ja: 受電用計量器等, en: Meter and its fittings}
    one_line: true
    note: {ja: 工事費の全額, en: the whole cost}
    value: receiving_cost(meter)
