article: {clause: 8(3)※, ja: 消費税等相当額と事業税相当額, en: Taxes on both charges}

# A payment is positive when the utility pays.

readings:
  business_tax_add_on:
    clause: 8(3)※
    used:
      ja: 事業税相当額は料金に受け取る側の率を乗じた額とし、消費税等はその合計にかける。
      en: The business-tax add-on is the charge times the payee's rate, and consumption tax falls on both.
    why:
      ja: 率も算式も示されていない。契約が割り戻した率を使うなら、その率を与える。上げと下げは相殺せずに計算する。
      en: No rate or formula is given. If the contract grosses the rate up, give that rate. Upward and downward energy are not netted first.
    other:
      ja: 率 ÷（1 − 率）を乗じる。
      en: The charge is grossed up by rate ÷ (1 − rate).

facts:
  consumption_tax_rate:
    clause: 8(3)※
    label: {ja: 消費税率, en: Consumption tax rate}
    about:
      ja: 契約期間の途中で税率が変わるため、既定値はない。
      en: The rate changes during the contract's year, so there is no default.
    unit: "%"
    min: 1%
    max: 100%
    or_zero: true
    usual: {max: 20%}

  business_tax_rate:
    clause: 8(3)※
    label: {ja: 契約者の事業税相当額の率, en: Contractor's rate for the business-tax add-on}
    unit: "%"
    min: 0.1%
    below: 100%
    or_zero: true
    usual: {max: 15%}

  utility_business_tax_rate:
    clause: 8(3)※
    label: {ja: 九州電力の事業税相当額の率, en: Utility's rate for the business-tax add-on}
    unit: "%"
    min: 0.1%
    below: 100%
    or_zero: true
    usual: {max: 15%}

rules:
  business_tax_on:
    clause: 8(3)※
    label: {ja: 事業税相当額, en: Business-tax add-on}
    takes: {charge: 円}
    cases:
      - when: charge < 0円
        label: {ja: 九州電力の事業税相当額, en: Utility's business tax}
        reading: business_tax_add_on
        value: charge * utility_business_tax_rate
        other: charge * utility_business_tax_rate / (1 - utility_business_tax_rate)
      - when: charge > 0円 and business_tax_basis == revenue
        label: {ja: 契約者の事業税相当額, en: Contractor's business tax}
        reading: business_tax_add_on
        value: charge * business_tax_rate
        other: charge * business_tax_rate / (1 - business_tax_rate)
      - value: 0円

  capacity_business_tax:
    clause: 8(3)※
    label: {ja: 基本料金の事業税相当額, en: Business tax on the capacity charge}
    unit: 円
    reading: instalments_in_yen
    value: business_tax_on(capacity_charge)
    other: round_down(business_tax_on(capacity_charge), 1円)

  capacity_consumption_tax:
    clause: 8(3)※
    label: {ja: 基本料金の消費税等相当額, en: Consumption tax on the capacity charge}
    unit: 円
    reading: instalments_in_yen
    value: (capacity_charge + capacity_business_tax) * consumption_tax_rate
    other: round_down((capacity_charge + capacity_business_tax) * consumption_tax_rate, 1円)

  capacity_payment:
    clause: 8(3)※
    label: {ja: 基本料金の支払額, en: Capacity payment}
    unit: 円
    value: capacity_charge + capacity_business_tax + capacity_consumption_tax

  energy_business_tax:
    clause: 8(3)※
    label: {ja: 従量料金の事業税相当額, en: Business tax on the energy charge}
    unit: 円
    reading: instalments_in_yen
    value: business_tax_on(up_charge) + business_tax_on(-(down_charge + reverse_charge))
    other: round_down(business_tax_on(up_charge), 1円) + round_down(business_tax_on(-(down_charge + reverse_charge)), 1円)

  energy_consumption_tax:
    clause: 8(3)※
    label: {ja: 従量料金の消費税等相当額, en: Consumption tax on the energy charge}
    like: capacity_consumption_tax
    swap: {capacity_charge: energy_charge, capacity_business_tax: energy_business_tax}

  energy_payment:
    clause: 8(3)※
    label: {ja: 従量料金の支払額, en: Energy payment}
    unit: 円
    value: energy_charge + energy_business_tax + energy_consumption_tax

results:
  - capacity_business_tax
  - capacity_consumption_tax
  - capacity_payment
  - energy_business_tax
  - energy_consumption_tax
  - energy_payment
