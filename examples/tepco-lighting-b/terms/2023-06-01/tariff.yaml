id: tepco-lighting-b
extends: tepco-lighting-b
in_force_from: 2023-06-01

replaces:
  first_tier_rate: {value: 30.00円/kWh}
  second_tier_rate: {value: 36.60円/kWh}
  third_tier_rate: {value: 40.69円/kWh}
  minimum_charge:
    reading: unconfirmed
    value: 321.42円
  crude_oil_weight: {value: 0.0048}
  lng_weight: {value: 0.3827}
  coal_weight: {value: 0.6584}
  base_fuel_price: {value: "86,100円/kl"}
  base_unit_price: {value: 0.183円/kWh}
  fuel_price_cap:
    label: {ja: 平均燃料価格の上限（未確認）, en: Cap on the average fuel price (unconfirmed)}
    reading: unconfirmed
    value: 129,200円/kl
