id: tepco-lighting-b
extends: tepco-lighting-b
in_force_from: 2024-04-01
current_until: 2026-10-31

replaces:
  basic_rate: {value: 311.75円}
  first_tier_rate: {value: 29.80円/kWh}
  second_tier_rate: {value: 36.40円/kWh}
  third_tier_rate: {value: 40.49円/kWh}
  minimum_charge:
    label: {ja: 最低月額料金, en: Minimum charge}
    value: 328.08円
