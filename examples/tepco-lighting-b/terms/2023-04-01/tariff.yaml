id: tepco-lighting-b
extends: tepco-lighting-b
in_force_from: 2023-04-01

readings:
  unconfirmed:
    used:
      ja: 2024年3月までの最低月額料金と、2023年6月からの平均燃料価格の上限は、未確認の値による
      en: The minimum charge until March 2024, and the fuel cap from June 2023, are unconfirmed figures
    other: {ja: 約款は別の値を定めている, en: The terms state other figures}
    unwritten: {ja: 約款を入手していない。, en: The terms were not at hand.}

replaces:
  basic_rate: {value: 295.24円}
  first_tier_rate: {value: 19.91円/kWh}
  second_tier_rate: {value: 26.51円/kWh}
  third_tier_rate: {value: 30.60円/kWh}
  minimum_charge:
    label: {ja: 最低月額料金（未確認）, en: Minimum charge (unconfirmed)}
    about: {ja: 従量電灯Aの値として確認したものである。, en: The figure was seen only for 従量電灯A.}
    reading: unconfirmed
    value: 240.72円
