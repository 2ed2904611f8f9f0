# An item is cited by its name where its number is not known. All prices include tax.
uses:
  - from: metered_lighting
    with:
      basic_rate: 286.00円
      first_tier_width: 120 kWh
      second_tier_width: 180 kWh
      first_tier_rate: 19.88円/kWh
      second_tier_rate: 26.48円/kWh
      third_tier_rate: 30.57円/kWh
      minimum_charge: 235.84円
      crude_oil_weight: 0.1970
      lng_weight: 0.4435
      coal_weight: 0.2512
      base_fuel_price: 44,200円/kl
      fuel_price_cap: 66,300円/kl
      base_unit_price: 0.232円/kWh
    names:
      billed_energy:
        clause: 4
  - from: renewable_levy
    clause: 別表1(3)
    with:
      billing_month: billing_month
      energy: billed_energy

facts:
  direct_debit:
    label: {ja: 口座振替, en: Paid by direct debit}
    type: yes_no
    default: false

rules:
  debit_discount:
    clause: 口座振替割引
    label: {ja: 口座振替割引, en: Direct debit discount}
    applies: direct_debit and billing_month <= 2024-09
    value: 55円
  household_bill:
    clause: 料金
    label: {ja: 電気料金, en: Electricity bill}
    value: round_down(charge_after_minimum - debit_discount, 1円) + renewable_levy
