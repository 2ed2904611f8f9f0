id: tepco-lighting-b
extends: tepco-lighting-b
in_force_from: 2023-04-01

replaces:
  basic_rate: {value: 295.24円}
  first_tier_rate: {value: 19.91円/kWh}
  second_tier_rate: {value: 26.51円/kWh}
  third_tier_rate: {value: 30.60円/kWh}
  minimum_charge:
    label: {ja: 最低月額料金（未確認）, en: Minimum charge (unconfirmed)}
    about: {ja: 従量電灯Aの値として確認したものである。, en: The figure was seen only for 従量電灯A.}
    value: 240.72円
